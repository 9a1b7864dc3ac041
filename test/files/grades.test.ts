import { buffer } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { fillScores, writeGrades } from "../../lib/course/gradebook/files/index.ts";
import { BLACKBOARD, BRIGHTSPACE, CANVAS, lines, MOODLE, read, textCells, workbook } from "./examples.ts";

const NOBODY = {
  givenName: null,
  familyName: null,
  email: null,
  login: null,
  studentId: null,
  lmsId: null,
  section: null,
};
const ASA = {
  name: "Åsa Example",
  givenName: "Åsa",
  familyName: "Example",
  email: "asa@example.edu",
  login: "AExample",
  studentId: "00042",
  lmsId: "71",
  section: "Lab 1",
  scores: [7.1 + 0.2, null],
  total: 200 / 3,
};
const BO = {
  ...NOBODY,
  name: "Bo Sample, Jr.",
  email: "bo@example.edu",
  login: "bsample",
  studentId: "00043",
  scores: ["excused", 0],
  total: 0,
};
const FORMULA = { ...NOBODY, name: "=1+1", scores: [1234.5, null], total: null };
const SHEET = {
  assignments: [
    { title: "Flash", pointsPossible: 10 },
    { title: "Fugacity", pointsPossible: 5 },
  ],
  students: [ASA, BO, FORMULA],
};

const written = async (format, sheet = SHEET) => (await buffer(writeGrades(sheet, format).body)).toString();

describe("writeGrades", () => {
  test.each(
    Object.entries({
      csv: [
        "\uFEFFName,Email,Username,Student ID,Section,Flash (out of 10),Fugacity (out of 5),Course total (%)",
        "Åsa Example,asa@example.edu,AExample,00042,Lab 1,7.3,,66.6667",
        '"Bo Sample, Jr.",bo@example.edu,bsample,00043,,excused,0,0',
        "'=1+1,,,,,1234.5,,",
      ],
      canvas: [
        "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Flash,Fugacity",
        "    Points Possible,,,,,10,5",
        '"Example, Åsa",71,00042,AExample,Lab 1,7.3,',
        '"Bo Sample, Jr.",,00043,bsample,,EX,0',
      ],
      moodle: ["Email address,Flash,Fugacity", "asa@example.edu,7.3,", "bo@example.edu,,0"],
      blackboard: [
        '\uFEFF"Last Name","First Name","Username","Student ID","Flash","Fugacity"',
        '"Example","Åsa","AExample","00042","7.3",""',
        '"Bo Sample, Jr.","","bsample","00043","","0"',
      ],
      brightspace: [
        "\uFEFFOrgDefinedId,Flash Points Grade,Fugacity Points Grade,End-of-Line Indicator",
        "#00042,7.3,,#",
        "#00043,,0,#",
      ],
    }),
  )("%s", async (format, rows) => {
    expect(await written(format)).toBe(lines(...rows));
  });

  test.each([
    ["canvas", "Canvas ID, student ID, or username"],
    ["moodle", "email"],
    ["blackboard", "username"],
    ["brightspace", "student ID"],
  ])("%s says who lacks a %s, and what became of excused work", (format, identifier) => {
    const { leftOut, notes } = writeGrades(SHEET, format);
    expect(leftOut).toEqual([{ index: 2, name: "=1+1", reason: expect.stringContaining(`no ${identifier} that`) }]);
    expect(notes.some((note) => note.startsWith("1 excused score"))).toBe(format !== "canvas");
  });

  test("an identifier is written unchanged or not at all", async () => {
    const students = ["-ab", "=1+1", "@SUM(A1)"].map((login) => ({ ...FORMULA, login }));
    expect(await written("moodle", { ...SHEET, students })).toBe(lines("Username,Flash,Fugacity", "-ab,1234.5,"));
  });

  test("equal titles are told apart, and a title is no formula", async () => {
    const assignments = ["=Quiz", "=quiz"].map((title) => ({ title, pointsPossible: 1 }));
    expect(await written("moodle", { assignments, students: [] })).toBe(lines("Email address,'=Quiz,'=quiz #2"));
  });

  test("xlsx holds text as text and scores as numbers", async () => {
    const xml = strFromU8(unzipSync(await buffer(writeGrades(SHEET, "xlsx").body))["xl/worksheets/sheet1.xml"]);
    expect(xml).toMatch(/<c r="A4"[^>]* t="inlineStr"><is><t[^>]*>=1\+1</);
    expect(xml).toMatch(/<c r="D2"[^>]* t="inlineStr"><is><t[^>]*>00042</);
    expect(xml).toContain('<c r="F2"><v>7.3</v></c>');
  });

  test.each(["csv", "xlsx"])("a large class streams as %s and reads back as a roster", async (format) => {
    const students = Array.from({ length: 3000 }, (_, n) => ({
      ...FORMULA,
      name: "=<Example> & _x0041_",
      studentId: `0${n}`,
    }));
    const chunks = [];
    for await (const chunk of writeGrades({ ...SHEET, students }, format).body) chunks.push(chunk);
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(Buffer.concat(chunks).length / 2);
    expect(await read(Buffer.concat(chunks))).toEqual(
      students.map(({ name, studentId }) => [name, null, null, studentId, null]),
    );
  });
});

describe("fillScores", () => {
  const fill = (text, encoding = "utf8", sheet = SHEET) => {
    const { bytes, ...report } = fillScores(Buffer.from(text, encoding), sheet);
    return { text: Buffer.from(bytes).toString(encoding), ...report };
  };

  test("Canvas: only cells with a score change", () => {
    const { text, ...report } = fill(CANVAS);
    expect(text).toBe(CANVAS.replace("Lab 1,,3.00", "Lab 1,7.3,3.00").replace("Lab 2,1.00,,", "Lab 2,EX,0,"));
    expect(report).toMatchObject({
      matchedStudents: 2,
      filledColumns: ["Flash", "Fugacity"],
      leftOut: [{ index: 2 }],
      unmatchedRows: [],
      notes: [],
    });
  });

  test("Canvas: a new column gets its points possible", () => {
    const { text } = fill(CANVAS, "utf8", {
      assignments: [{ title: "Flash 2", pointsPossible: 8 }],
      students: [{ ...ASA, scores: [6] }],
    });
    expect(
      text
        .trimEnd()
        .split("\r\n")
        .map((line) => line.split(",").at(-1)),
    ).toEqual(["Flash 2", "", "8", "6", "", ""]);
  });

  test("Blackboard: stays quoted UTF-16 with tabs", () => {
    const { text, notes } = fill(BLACKBOARD, "utf16le");
    const [header, asa, bo, preview] = BLACKBOARD.split("\r\n");
    expect(text).toBe(lines(`${header}\t"Fugacity"`, `${asa.slice(0, -2)}"7.3"\t""`, `${bo}\t"0"`, `${preview}\t""`));
    expect(notes).toEqual([expect.stringContaining("text column"), expect.stringContaining("1 excused")]);
  });

  test("Brightspace: a new column goes before the end of the line, and other points are noted", () => {
    const { text, notes } = fill(BRIGHTSPACE);
    expect(text).toBe(
      BRIGHTSPACE.replace(",End", ",Fugacity Points Grade,End")
        .replace("Åsa,,#", "Åsa,7.3,,#")
        .replace("Bo,,#", "Bo,,0,#"),
    );
    expect(notes[0]).toContain("out of 10 here and 20 in the file");
  });

  test("Moodle: keeps its code page and decimal comma, and gets no new column", () => {
    const { text, unmatchedAssignments } = fill(MOODLE, "latin1");
    expect(text).toBe(MOODLE.replace("Lab 3;-", "Lab 3;7,3"));
    expect(unmatchedAssignments).toEqual([
      { title: "Fugacity", reason: expect.stringContaining("Create the grade item") },
    ]);
  });

  test("nothing is written where the student or the column is in doubt", () => {
    const file = lines(
      "name,email,id,Flash,Fugacity,fugacity",
      "Åsa Example,other@example.edu,,1,,",
      "Cy Example,asa@example.edu,00043,2,,",
      "Di Example,asa@example.edu,5,3,,",
    );
    const { text, unmatchedRows, unmatchedAssignments } = fill(file);
    expect(text).toBe(file);
    expect(unmatchedRows.map(({ row }) => row)).toEqual([2, 3, 4]);
    expect(unmatchedAssignments.map(({ title }) => title)).toEqual(["Fugacity"]);
  });

  test("a workbook is refused with the mend", () => {
    expect(() => fillScores(workbook([{ rows: [textCells("name", "email")] }]), SHEET)).toThrow("as CSV");
  });
});
