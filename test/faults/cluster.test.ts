import { range } from "../engine/helpers";
import { DATABASES } from "../support/databases";
import { checkBooks } from "./books";
import { Floor } from "./floor";
import { concurrently, insist, openSite, serve } from "./site";

const [TASKS, KILLS, IN_FLIGHT] = [10_000, 8, 250];

(DATABASES.includes("postgres") ? test : test.skip)(
  "three servers take 10,000 tasks through their lives while one is killed again and again",
  async () => {
    const clerks = range(60).map((n) => ({ id: `C${n}`, capacity: 1 + (n % 10) }));
    const { db, store, server } = await openSite("postgres", clerks);
    const servers = [server, ...(await Promise.all([serve(db), serve(db)]))];
    const answers = new Map();
    let [sent, isSending] = [0, true];
    const nextServer = () => servers[sent++ % servers.length];
    const floor = new Floor(store.db, nextServer, clerks);

    async function restartThird() {
      await servers[2].stop("SIGKILL");
      servers[2] = await serve(db);
    }

    /** One round's tasks, with the third server killed in their midst and started again. */
    async function sendRound(round) {
      const size = TASKS / KILLS;
      let restarted;
      await concurrently(IN_FLIGHT, range(size), async (n) => {
        if (n === 2 * IN_FLIGHT) restarted = restartThird();
        const task = { id: `T${round * size + n}`, cost: 1 + (n % 3), priority: n % 2 };
        // Now and then an impatient client sends a task to two servers at once.
        const copies = range(n % 20 === 0 ? 2 : 1).map(() => insist(nextServer, { task }));
        const [answer, again] = await Promise.all(copies);
        if (again) expect(again).toEqual(answer);
        answers.set(task.id, answer);
      });
      await restarted;
    }

    async function sendAll() {
      for (const round of range(KILLS)) await sendRound(round);
    }
    async function keepWorking() {
      while (isSending) await floor.work();
      await floor.untilHoldsEnd();
    }
    await Promise.all([sendAll().finally(() => (isSending = false)), keepWorking()]);

    const tasks = await checkBooks(store, servers, answers);
    expect([answers.size, tasks.size]).toEqual([TASKS, TASKS]);
    await floor.check(tasks);
    // The run proves little unless capacity ran out.
    expect([...answers.values()].some(({ clerkId }) => clerkId === null)).toBe(true);
  },
  900_000,
);
