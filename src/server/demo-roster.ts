import type { Account } from "../model/account";
import { Weekday } from "../model/clerks/calendar";
import type { Clerk, Skill } from "../model/clerks/clerk";
import type { Patch } from "../model/patch";

const { MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY } = Weekday;

/**
 * Made-up people. All but the last two are at work at any hour, so that examples always work. Each
 * has a capacity, so that the console's made-up traffic forms queues.
 */
export const DEMO_CLERKS: readonly Patch<Clerk>[] = [
  clerk("Freja Holm", "billing", "DK", ["da", "en"], { invoices: 90, refunds: 70 }),
  clerk("Jonas Weber", "billing", "DE", ["de", "en"], { invoices: 60, tax: 85 }),
  clerk("Priya Nair", "billing", "GB", ["en", "hi"], { refunds: 95 }, { capacity: 3 }),
  clerk("Mikkel Dahl", "support", "DK", ["da", "en"], { networking: 80, linux: 65 }),
  clerk("Amara Okafor", "support", "US", ["en"], { linux: 90, sql: 75 }, { capacity: 5 }),
  clerk("Lucia Romero", "support", "ES", ["es", "en"], { sql: 85, networking: 40 }),
  clerk("Astrid Lind", "sales", "SE", ["sv", "da", "en"], { contracts: 80 }, { weight: 2 }),
  clerk("Tom Baker", "sales", "US", ["en", "es"], { contracts: 55, demos: 90 }),
  {
    ...clerk("Soren Krog", "sales", "DK", ["da", "en"], { contracts: 95 }),
    available: false,
    deputyId: "astrid",
  },
  {
    ...clerk("Yuki Mori", "support", "JP", ["ja", "en"], { linux: 70 }),
    timeZone: "Asia/Tokyo",
    shifts: [{ days: [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY], from: "09:00", to: "17:00" }],
  },
];

export const DEMO_ACCOUNTS: readonly Patch<Account>[] = [
  { id: "acme", name: "Acme Tools", country: "US", department: "sales", ownerId: "tom" },
  { id: "nordlys", name: "Nordlys Cykler", country: "DK", department: "sales", ownerId: "soren" },
  { id: "bergwerk", name: "Bergwerk Kaffee", country: "DE", department: "billing" },
];

export const DEMO_POLICIES: Readonly<Record<string, unknown>> = {
  default: { department: { department: "support" } },
  triage: {
    rules: {
      cases: [
        {
          when: { words: { allow: ["invoice", "refund"] } },
          then: { department: { department: "billing" } },
        },
        {
          when: { words: { allow: ["quote", "price"] } },
          then: { department: { department: "sales", pick: { weighted: {} } } },
        },
      ],
      otherwise: { department: { department: "support" } },
    },
  },
};

function clerk(
  name: string,
  department: string,
  country: string,
  languages: string[],
  levels: Record<string, number>,
  more: Pick<Patch<Clerk>, "capacity" | "weight"> = {},
): Patch<Clerk> {
  const id = name.replace(/ .*/, "").toLowerCase();
  const skills: Skill[] = Object.entries(levels).map(([name, level]) => ({ name, level }));
  const email = `${id}@example.com`;
  return {
    id,
    name,
    email,
    departments: [department],
    countries: [country],
    languages,
    skills,
    capacity: 4,
    ...more,
  };
}
