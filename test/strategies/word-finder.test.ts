import { wordFinder } from "../../src/strategies/conditions/word-finder";

test.each([
  ["Refund, please", "refund"],
  ["pre-refund", "refund"],
  ["refunds and a refund", "refund"],
  ["money\n back", "money back"],
  ["the customer's invoice", "customer"],
  ["can’t log in", "can't"],
  ["Help with C++", "c++"],
  ["C++17 build", "c++"],
  ["c#, again", "C#"],
  ["C and C++", "c"],
  ["upgrade .NET", ".net"],
  ["is (a|b)* slow", "(a|b)*"],
  ["⚠️Urgent", "urgent"],
  ["Acme™ broke", "acme"],
  ["Rech\u00adnung", "Rechnung"],
  ["CAFE\u0301 closed", "caf\u00e9"],
  ["ｒｅｆｕｎｄ", "refund"],
  ["GROSSE Störung", "große"],
  ["İADE talebi", "iade"],
  ["ΛΑΘΟΣ.ΤΩΡΑ", "λαθος"],
  ["ВОЗВРАТ денег", "возврат"],
  ["أريد استرداد المال", "استرداد"],
  ["मुझे धनवापसी चाहिए", "धनवापसी"],
  ["환불 요청", "환불"],
  ["我要申请退款谢谢", "退款"],
  ["请安装linux系统", "Linux"],
  ["請求書を送ってください", "請求書"],
  ["ฉันต้องการคืนเงินด่วน", "คืนเงิน"],
  ["ต้องการชำระเงินวันนี้", "ชำระ"],
  ["ขอคำแนะนำหน่อย", "แนะนำ"],
])("%j has the word %j", (text, word) => {
  expect(wordFinder(text)(word)).toBe(true);
});

test.each([
  ["refunds", "refund"],
  ["prefund", "refund"],
  ["error 5000", "500"],
  ["Help with C++", "c"],
  ["Help with C#", "c"],
  ["Help with C", "c++"],
  ["abc++", "c++"],
  ["anything", ".*"],
  ["axb", "a.b"],
  ["blåbær", "bl"],
  ["возвраты", "возврат"],
  ["किताब", "क"],
  ["𐐷𐐸𐐹", "𐐸"],
  ["我们的银行", "行"],
  ["ตากลมสบาย", "สบ"],
  ["anything", "\ufe0f"],
])("%j lacks the word %j", (text, word) => {
  expect(wordFinder(text)(word)).toBe(false);
});
