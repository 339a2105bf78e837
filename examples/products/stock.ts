// One made-up stock list, both as an array and as a table.
import Database from "better-sqlite3";

export interface Product {
  readonly name: string;
  readonly cents: number;
  readonly stock: number;
}

export const products: readonly Product[] = [
  { name: "Desk lamp", cents: 2900, stock: 4 },
  { name: "Floor lamp", cents: 8900, stock: 2 },
  { name: "Lamp shade", cents: 1200, stock: 0 },
  { name: "Reading LAMP", cents: 4500, stock: 9 },
  { name: "100% wool rug", cents: 15000, stock: 1 },
  { name: "Ørsted's chair", cents: 4500, stock: 3 },
];

export const db = new Database(":memory:");
// SQLite's lower() knows only ASCII, so the lower-case name is stored.
db.exec("CREATE TABLE products (name TEXT, lower_name TEXT, cents INTEGER, stock INTEGER)");
const insert = db.prepare("INSERT INTO products VALUES (?, ?, ?, ?)");
for (const { name, cents, stock } of products) insert.run(name, name.toLowerCase(), cents, stock);
