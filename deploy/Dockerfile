# From the root of the checkout: docker build -f deploy/Dockerfile -t allot .
ARG NODE_VERSION=22

# The full image has the compiler that SQLite needs where no binary can be downloaded.
FROM node:${NODE_VERSION}-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc tsconfig.json ./
COPY scripts scripts
COPY src src
# Installing also builds.
RUN npm ci --no-audit --no-fund
RUN npm prune --omit=dev --ignore-scripts --no-audit --no-fund && rm -rf node_modules/.cache

FROM node:${NODE_VERSION}-bookworm-slim
COPY --from=build /app/package.json /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/cli/main.js /usr/local/bin/allot && install -d -o node -g node /data
USER node
WORKDIR /data
VOLUME /data
ENV ALLOT_HOST=0.0.0.0 ALLOT_PORT=4000 ALLOT_DB=/data/allot.db
EXPOSE 4000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.ALLOT_PORT}/readyz`).then((it) => process.exit(it.ok ? 0 : 1))"]
# In this form no shell stands between Docker and the server, so SIGTERM reaches it.
ENTRYPOINT ["allot"]
CMD ["serve"]
