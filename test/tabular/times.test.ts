import { readInstant } from "../../src/tabular/cells/times";

function inOslo(text: string, { order = "dmy", dateFormat = undefined } = {}) {
  const hints = {
    dateFormat,
    dateOrder: () => order as never,
    decimalMark: () => undefined,
    remark() {},
  };
  return readInstant(text, hints, () => "Europe/Oslo");
}

test.each([
  ["2026-03-02T09:30:00Z", "2026-03-02T09:30:00Z"],
  ["2026-03-02T09:30:00.25-05:00", "2026-03-02T14:30:00.250Z"],
  ["2026-03-02 09:30:00.123456+02", "2026-03-02T07:30:00.123Z"],
  ["2026-03-02 09:30:00 +0530", "2026-03-02T04:00:00Z"],
  ["2026-03-02 09:30:00 UTC", "2026-03-02T09:30:00Z"],
  ["2026-03-02 9:30", "2026-03-02T08:30:00Z"],
  ["2026-07-02", "2026-07-01T22:00:00Z"],
  ["02/03/2026 12:05 AM", "2026-03-01T23:05:00Z"],
  ["Mar 2, 2026, 12:05:09 pm", "2026-03-02T11:05:09Z"],
  ["2026-10-25 02:30", "2026-10-25T00:30:00Z"],
  ["2026-03-29 02:30", "2026-03-29T01:30:00Z"],
  ["02/Mar/26 9:30 AM", "2026-03-02T08:30:00Z"],
  ["2.3.26 09h30", "2026-03-02T08:30:00Z"],
  ["02/03/99", "1999-03-01T23:00:00Z"],
  ["20260302 24:00", "2026-03-02T23:00:00Z"],
  ["Mon, 02 Mar 2026 09:30:00 GMT", "2026-03-02T09:30:00Z"],
  ["March 2nd, 2026 at 9:30 p.m.", "2026-03-02T20:30:00Z"],
  ["2 de março de 2026", "2026-03-01T23:00:00Z"],
  ["2. Dez. 2026", "2026-12-01T23:00:00Z"],
  ["1772443800", "2026-03-02T09:30:00Z"],
  ["1772443800001", "2026-03-02T09:30:00.001Z"],
])("%s is %s", (text, instant) => {
  expect(inOslo(text)).toBe(Date.parse(instant));
});

test.each([
  "2026-02-30 09:00",
  "2026-03-02 25:00",
  "2026-03-02 13:00 PM",
  "2026-03-02 09:00 CST",
  "2026-03-02T09:00+99:99",
  "09:30",
  "46083.5",
])("%s is refused", (text) => {
  expect(() => inOslo(text)).toThrow(/is not a (day|date)/);
});

test.each([
  ["26/03/02 09:30", { order: "ymd" }],
  ["02.03.2026 09.30", { dateFormat: "dd.MM.yyyy HH.mm" }],
  ["020326 9:30", { dateFormat: "ddMMyy" }],
  ["2026|03|02 0830 +0000", { dateFormat: "yyyy|MM|dd HHmm ZZZ" }],
  ["46083.3958333", { dateFormat: "excel" }],
  ["2026-03-02 09:30", { dateFormat: "ddMMyy" }],
])("%s is read with %j", (text, options) => {
  expect(inOslo(text, options)).toBe(Date.parse("2026-03-02T08:30Z"));
});
