import { describe, expect, test } from "vitest";
import { Refusal } from "../../lib/course/refusal.ts";
import { readRoster, RosterError } from "../../lib/course/roster/reader/index.ts";
import { BLACKBOARD, BRIGHTSPACE, CANVAS, lines, MOODLE, read } from "./examples.ts";

const ASA = ["Åsa Example", "asa@example.edu", null, "00042", null];
const BO = ["Bo Sample, Jr.", "bo@example.edu", null, "00043", null];
const HEADER = "name,email,student id";
const ROWS = ["Åsa Example,asa@example.edu,00042", '"Bo Sample, Jr.",bo@example.edu,00043'];

describe("LMS exports", () => {
  test("Canvas: its own ID is kept, and its three extra rows are skipped", async () => {
    const { students, skipped, lms } = await readRoster(CANVAS);
    expect(students[1]).toEqual({
      row: 5,
      name: "Bo Sample, Jr.",
      givenName: "Bo",
      familyName: "Sample, Jr.",
      email: null,
      login: "bsample",
      studentId: "00043",
      lmsId: "72",
      section: "Lab 2",
    });
    expect([lms, students.length, skipped.map(({ row }) => row)]).toEqual(["canvas", 2, [2, 3, 6]]);
  });

  test("Canvas without SIS columns: ID is no student ID", async () => {
    const file = lines(
      "LastName,FirstName,ID,Section,Flash (1)",
      "Points Possible,,,,5",
      "Example,Åsa,71,A,",
      "Student,Test,9,A,",
    );
    expect(await read(file)).toEqual([["Åsa Example", null, null, null, "A"]]);
  });

  test.each([
    ["Blackboard", Buffer.from(BLACKBOARD, "utf16le")],
    ["Brightspace", BRIGHTSPACE],
  ])("%s", async (_, file) => {
    expect(await read(file)).toEqual([
      ["Åsa Example", null, "AExample", "00042", null],
      ["Bo Sample, Jr.", null, "bsample", "00043", null],
    ]);
  });

  test("Moodle in German, with groups", async () => {
    expect(await read(MOODLE)).toEqual([ASA.with(4, "Lab 1, Lab 3"), BO]);
  });
});

test.each(
  Object.entries({
    "old Mac line ends": [HEADER, ...ROWS].join("\r"),
    "mixed line ends and empty rows": `\n${HEADER}\r\r\n${ROWS[0]}\n,,\n  \n${ROWS[1]}\r\n,,\n\x1A`,
    "a sep= line": lines(
      "sep=|",
      "name|email|id",
      "Åsa Example|asa@example.edu|00042",
      "Bo Sample, Jr.|bo@example.edu|00043",
    ),
    "semicolons among more commas": lines(
      "Thermo, spring, 2026",
      "Name;Mail;Student #",
      "Example, Åsa;asa@example.edu;00042",
      "Sample, Jr., Bo;bo@example.edu;00043",
    ),
    "details above and totals below": lines(
      "Instructor,demo@example.edu",
      "Section,A",
      HEADER,
      ...ROWS,
      "Total,,2",
      "Printed 2026-01-05",
    ),
    "a header on every page": lines(HEADER, ROWS[0], "Page 2", HEADER, ROWS[1]),
    "a header of two rows": lines(
      "Name,,Email,ID",
      "First,Last,,",
      "Åsa,Example,asa@example.edu,00042",
      'Bo,"Sample, Jr.",bo@example.edu,00043',
    ),
    "spaces after commas": lines(
      "id, name, email",
      "00042, Åsa  Example , ASA@Example.edu",
      '00043, "Bo Sample, Jr." , bo@example.edu',
    ),
    "ids guarded from a spreadsheet": lines(
      HEADER,
      'Åsa Example,asa@example.edu,="00042"',
      '"Sample, Bo, Jr.",bo@example.edu,\'00043',
    ),
    "line breaks in quotes": lines(
      `${HEADER},notes`,
      '"A\u030Asa\nExample",asa@example.edu,00042,"one,\ntwo"',
      `${ROWS[1]},`,
    ),
    "Nom beside Prénom": lines(
      "NOM\tPrénom\tCourriel\tN° étudiant",
      "Example\tÅsa\tasa@example.edu\t00042",
      "Sample, Jr.\tBo\tbo@example.edu\t00043",
    ),
    "Nombre beside Apellidos": lines(
      "Nombre;Apellidos;Correo;Matrícula",
      "Åsa;Example;asa@example.edu;00042",
      "Bo;Sample, Jr.;bo@example.edu;00043",
    ),
    "an adviser's address": lines(
      "Advisor Email,Student's Name,Contact,SID",
      ...ROWS.map((row, n) => `demo${n}@example.edu,${row}`),
    ),
    "staff among the students": lines(
      `${HEADER},role`,
      "Demo Teacher,t@example.edu,1,Teacher",
      ...ROWS.map((row) => `${row},Student`),
    ),
    "a repeated student": lines(HEADER, "Åsa Example,ASA@example.edu,", ROWS[1], ROWS[0]),
    "a form's questions": lines("What is your name?,University email,Your student ID", ...ROWS),
    "no header": lines("Thermodynamics", ...ROWS),
    "no header, numbered, family name first": lines(
      "1\tExample\tÅsa\t00042\tasa@example.edu",
      "2\tSample, Jr.\tBo\t00043\tbo@example.edu",
    ).replace("asa@", "aexample@"),
    "a Markdown table": lines(
      "| name | email | id |",
      "| --- | --- | --- |",
      "| Åsa Example | asa@example.edu | 00042 |",
      "| Bo Sample, Jr. | bo@example.edu | 00043 |",
    ),
  }),
)("reads %s", async (_, text) => {
  expect(await read(text)).toEqual([text.includes("aexample@") ? ASA.with(1, "aexample@example.edu") : ASA, BO]);
});

test.each([
  'Åsa Example <asa@example.edu>, "Sample, Jr., Bo" <bo@example.edu>, cy@example.edu',
  "Example, Åsa <asa@example.edu>; Bo Sample, Jr. <bo@example.edu>; cy@example.edu;",
  "Åsa Example asa@example.edu\nBo Sample, Jr. (bo@example.edu)\n<cy@example.edu>",
])("reads the addresses %j", async (text) => {
  expect(await read(text)).toEqual([ASA.with(3, null), BO.with(3, null), [null, "cy@example.edu", null, null, null]]);
});

test("a student called Sum, Mean or =1+1 is a student", async () => {
  const file = lines("last,first,id", "Sum,Example,1", "Mean,Sample,2", "'=1+1,Example,3", "Sum,,6");
  expect((await read(file)).map(([name]) => name)).toEqual(["Example Sum", "Sample Mean", "Example =1+1"]);
});

test("warns of lost zeros, spoiled letters and students without an identifier", async () => {
  const file = lines(
    "name,id",
    "Åsa Example,00042",
    "Bo Sample,43",
    "???? ????,00044",
    "Ã…sa Sample,00045",
    "Cy Example,",
  );
  expect((await readRoster(file)).warnings.map(({ row }) => row)).toEqual([3, 4, 5, 6]);
});

test.each([
  [lines(HEADER, "", "Åsa Example,asa@example.edu,1.23E+08"), 3, /rounded the student ID to 1.23E\+08/],
  [lines(HEADER, "Åsa Example,asa at example.edu,1"), 2, /not an email address/],
  [lines(HEADER, "#REF!,asa@example.edu,1"), 2, /spreadsheet error/],
  [lines(HEADER, `${"x".repeat(101)},asa@example.edu,1`), 2, /over 100 characters/],
  [lines(HEADER, ROWS[0], "Bo Sample, Jr.,bo@example.edu,00043"), 3, /4 cells under 3/],
  [lines("name,id,section", "Åsa Example,1,A", "Sample, Bo,2,"), 3, /4 cells under 3/],
  [lines(HEADER, `"${ROWS[0]}`, ROWS[1]), 2, /not closed/],
  [lines(HEADER, ROWS[1], `"${ROWS[0]}`), 3, /not closed/],
  [lines(HEADER, ...ROWS, "Cy Example,cy@example.edu,00042"), 4, /student ID "00042" is also in row 2/],
  [lines(HEADER, ...ROWS, ",asa@example.edu,00043"), 4, /two students/],
  [lines("name,email,e-mail", "Åsa Example,a@example.edu,b@example.edu"), 1, /Columns B .* and C/],
  [lines("Example,Åsa,s1@example.edu", "Sample,Bo,s2@example.edu"), 1, /given or family name/],
  [lines("Åsa Example,00042,99871", "Bo Sample,00043,99872"), 1, /second student ID/],
  [lines("Åsa Example,2004-05-06", "Bo Sample,2005-06-07"), 1, /not clear what column B/],
  [lines("Example,Åsa", "Sample,Bo"), 1, /no column names/],
  [lines("name,id,email", "Åsa Example,asa@example.edu"), 2, /columns line up/],
  [HEADER, null, /no students/],
  [" \n", null, /empty/],
])("refuses %j", async (text, row, cause) => {
  const error = await readRoster(text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RosterError);
  expect(error).toBeInstanceOf(Refusal);
  expect([error.row, error.message]).toEqual([row, expect.stringMatching(cause)]);
});

test("takes 20,000 students and 10 MB, and no more", async () => {
  const list = (length) => ["name,id", ...Array.from({ length }, (_, n) => `Example Student,${n}`)].join("\n");
  expect(await read(list(20_000) + "\n,".repeat(200_000))).toHaveLength(20_000);
  await expect(read(`name\n${"x".repeat(40_000)}`)).rejects.toThrow("Row 2: A cell has more than");
  await expect(read(list(20_001))).rejects.toThrow("20,000 rows");
  await expect(read(list(300_000))).rejects.toThrow("20,000 rows");
  await expect(read(new Uint8Array(10 * 2 ** 20 + 1))).rejects.toThrow("10 MB");
});
