import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { read, textCells, workbook } from "./examples.ts";

const HEADER = textCells("Name", "Email", "Student ID");
const ASA = textCells("Åsa Example", "asa@example.edu");

test("reads rich text, links, formulas and padded numbers", async () => {
  const rows = [
    HEADER,
    `<c t="s"><v>0</v></c>${textCells("Write")}<c s="1"><v>42</v></c>`,
    '<c t="str"><f>D3&amp;E3</f><v>Bo_x000D_Sample</v></c><c r="C3" s="2"><v>1.23456789012E11</v></c>',
    `${textCells("Cy Example")}<c><f>HYPERLINK("mailto:cy@example.edu","cy@example.edu")</f></c><c><f>"007"</f></c>`,
  ];
  const file = workbook([{ rows, links: '<hyperlinks><hyperlink ref="B2" r:id="l"/></hyperlinks>' }], {
    "xl/sharedStrings.xml": "<sst><si><r><t>Åsa </t></r><r><t>Example</t></r><rPh><t>オーサ</t></rPh></si></sst>",
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>
      <cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="11"/></cellXfs></styleSheet>`,
    "xl/worksheets/_rels/s0.xml.rels":
      '<Relationships><Relationship Id="l" Target="mailto:asa@example.edu"/></Relationships>',
  });
  expect(await read(file)).toEqual([
    ["Åsa Example", "asa@example.edu", null, "00042", null],
    ["Bo Sample", null, null, "123456789012", null],
    ["Cy Example", "cy@example.edu", null, "007", null],
  ]);
});

test("passes over empty, hidden and cover sheets", async () => {
  const other = [HEADER, textCells("Bo Sample", "bo@example.edu")];
  const cover = [textCells("Thermodynamics, spring")];
  const file = workbook([
    { rows: [] },
    { rows: other, state: "hidden" },
    { rows: cover },
    { rows: [HEADER, ASA] },
    { rows: other },
  ]);
  expect(await read(file)).toEqual([["Åsa Example", "asa@example.edu", null, null, null]]);
});

test.each([
  ["<c><v>12345678901234500</v></c>", /Row 2: .*rounded/],
  ["<c><f>A1+1</f><v/></c>", /Row 2: .*UNCALCULATED/],
  ['<c t="e"><v>#VALUE!</v></c>', /Row 2: .*#VALUE!/],
  ['<c r="XFD2"><v>1</v></c>', /Row 2: .*1000 columns/],
  ["<c><v>1</c>", /damaged/],
])("refuses the cell %s", async (cell, message) => {
  await expect(read(workbook([{ rows: [HEADER, ASA + cell] }]))).rejects.toThrow(message);
});

test("refuses too many rows, too much unpacked, a file cut short, and other archives", async () => {
  await expect(read(workbook([{ rows: Array(21_000).fill(textCells("x")) }]))).rejects.toThrow("20,000 rows");
  await expect(read(zipSync({ "xl/a.xml": new Uint8Array(81 * 2 ** 20) }, { level: 1 }))).rejects.toThrow("80 MB");
  const whole = workbook([{ rows: [HEADER, ASA] }]);
  await expect(read(whole.subarray(0, whole.length / 2))).rejects.toThrow("damaged");
  await expect(read(zipSync({ "Index/Document.iwa": new Uint8Array(9) }))).rejects.toThrow("Numbers");
});
