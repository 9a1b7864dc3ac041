import { strToU8, zipSync } from "fflate";
import { readRoster } from "../../lib/course/roster/reader/index.ts";

// Every student in these tests is an example, not a person.

/** Each student as [name, email, login, studentId, section]. */
export async function read(input, options?) {
  const { students } = await readRoster(input, options);
  return students.map(({ name, email, login, studentId, section }) => [name, email, login, studentId, section]);
}

export const lines = (...rows: string[]) => rows.join("\r\n") + "\r\n";

export const CANVAS = lines(
  "\uFEFFStudent,ID,SIS User ID,SIS Login ID,Section,Flash (501),Fugacity (502),Current Score",
  ",,,,,Manual Posting,,",
  "    Points Possible,,,,,10.00,5.00,(read only)",
  '"Example, Åsa",71,00042,AExample,Lab 1,,3.00,60.00',
  '"Sample, Jr., Bo",72,00043,bsample,Lab 2,1.00,,10.00',
  '"Student, Test",99,,0a1b2c3d4e5f,Lab 1,,,',
);

export const BLACKBOARD = lines(
  '\uFEFF"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"\t"Flash [Total Pts: 10 Score] |9001"',
  '"Example"\t"Åsa"\t"AExample"\t"00042"\t"Yes"\t""',
  '"Sample, Jr."\t"Bo"\t"bsample"\t"00043"\t"Yes"\t""',
  '"Demo_PreviewUser"\t"Demo"\t"demo_previewuser"\t""\t"Yes"\t""',
);

export const BRIGHTSPACE = lines(
  "OrgDefinedId,Username,Last Name,First Name,Flash Points Grade <Numeric MaxPoints:20>,End-of-Line Indicator",
  "#00042,#AExample,Example,Åsa,,#",
  '#00043,#bsample,"Sample, Jr.",Bo,,#',
);

export const MOODLE = lines(
  "Vorname;Nachname;ID-Nummer;E-Mail-Adresse;Gruppen;Aufgabe: Flash (Punkte);Zuletzt aus diesem Kurs geladen",
  "Åsa;Example;00042;asa@example.edu;Lab 1, Lab 3;-;1760000000",
  "Bo;Sample, Jr.;00043;bo@example.edu;;-;1760000000",
);

/** An xlsx file from the XML of its sheets, each `{ rows, state?, links? }`. */
export function workbook(sheets, parts = {}) {
  const list = sheets.map(({ state = "visible" }, n) => `<sheet name="S${n}" state="${state}" r:id="r${n}"/>`);
  const targets = sheets.map((_, n) => `<Relationship Id="r${n}" Target="worksheets/s${n}.xml"/>`);
  const files = {
    "xl/workbook.xml": `<workbook><sheets>${list.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${targets.join("")}</Relationships>`,
    ...parts,
  };
  sheets.forEach(({ rows, links = "" }, n) => {
    const data = rows.map((row) => `<row>${row}</row>`).join("");
    files[`xl/worksheets/s${n}.xml`] = `<worksheet><sheetData>${data}</sheetData>${links}</worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), { level: 1 });
}

export const textCells = (...texts) => texts.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("");
