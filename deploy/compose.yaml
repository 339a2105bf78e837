# Allot on PostgreSQL. docs/deploy.md has the steps: the server starts only once it has a key.
name: allot

services:
  allot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    environment:
      ALLOT_DB: postgres://allot@db/allot
      PGPASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in deploy/.env}
    # Plain HTTP, so only a proxy on this machine should reach it.
    ports: ["127.0.0.1:4000:4000"]
    depends_on:
      db:
        condition: service_healthy
    init: true
    restart: unless-stopped
    # The server takes up to 20 seconds to answer what it has accepted. Docker would give it 10.
    stop_grace_period: 30s

  db:
    image: postgres:17
    environment:
      POSTGRES_USER: allot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in deploy/.env}
    volumes: ["db:/var/lib/postgresql/data"]
    healthcheck:
      # By TCP, since the image first runs a temporary server that has only a socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=allot"]
      interval: 5s
      retries: 12
    restart: unless-stopped

volumes:
  db:
