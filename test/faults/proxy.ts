import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";

interface Link {
  readonly client: Socket;
  readonly database: Socket;
  isSilent: boolean;
  losesAnswer: boolean;
}

const opened: Proxy[] = [];

afterEach(() => {
  for (const proxy of opened.splice(0)) proxy.close();
});

/** Stands between a server and the test's PostgreSQL, and fails as networks do. */
export class Proxy {
  private readonly listener = createServer({ allowHalfOpen: true }, (client) => this.link(client));
  private readonly links = new Set<Link>();
  private target: URL;
  private isDown = false;
  private stallText: string | undefined;
  private atCommit: "before" | "after" | undefined;

  /** Gives the URL that leads through the proxy to `location`. */
  before = async (location: string) => {
    opened.push(this);
    this.target = new URL(location);
    await once(this.listener.listen(0, "127.0.0.1"), "listening");
    const url = new URL(location);
    url.host = `127.0.0.1:${this.listener.address().port}`;
    url.searchParams.set("sslmode", "disable");
    return url.href;
  };

  /** Ends every connection, and each new one until `mend`. */
  cut() {
    this.isDown = true;
    for (const link of this.links) this.end(link);
  }

  mend() {
    this.isDown = false;
  }

  /** From now on the open connections pass nothing, not even their end. New ones work. */
  silence() {
    for (const link of this.links) link.isSilent = true;
  }

  /** Ends the next connection that commits a write: before the database hears, or after it has done it. */
  cutAtCommit(when: "before" | "after") {
    this.atCommit = when;
  }

  /** Silences the next connection that sends `text`, halfway through that statement. */
  stallAt(text: string) {
    this.stallText = text;
  }

  get hasStalled() {
    return [...this.links].some(({ isSilent }) => isSilent);
  }

  close() {
    this.cut();
    this.listener.close();
  }

  private link(client: Socket) {
    if (this.isDown) return void client.destroy();
    const database = connect(Number(this.target.port || 5432), this.target.hostname);
    const link = { client, database, isSilent: false, losesAnswer: false };
    this.links.add(link);
    for (const socket of [client, database]) {
      const end = () => link.isSilent || this.end(link);
      socket.setNoDelay().on("error", end).on("end", end);
    }
    client.on("data", (data) => {
      if (link.isSilent) return;
      if (this.stallText && data.includes(this.stallText)) {
        [this.stallText, link.isSilent] = [undefined, true];
        // A statement is several messages, each a letter and then its length. Only the first passes.
        return void database.write(data.subarray(0, 1 + data.readInt32BE(1)));
      }
      const when = /notify .+; commit/.test(data.toString()) ? this.atCommit : undefined;
      if (when) this.atCommit = undefined;
      if (when === "before") return this.end(link);
      link.losesAnswer ||= when === "after";
      database.write(data);
    });
    database.on("data", (data) => {
      if (link.losesAnswer && data.includes("COMMIT")) this.end(link);
      else if (!link.isSilent) client.write(data);
    });
  }

  private end(link: Link) {
    this.links.delete(link);
    link.client.destroy();
    link.database.destroy();
  }
}
