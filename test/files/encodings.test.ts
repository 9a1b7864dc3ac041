import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRoster, RosterError } from "../../lib/course/roster/reader/index.ts";
import { lines } from "./examples.ts";

const listOf = (names) => lines("name,email", ...names.map((name, n) => `${name},example${n}@example.edu`));
const namesIn = async (bytes, options?) => (await readRoster(bytes, options)).students.map(({ name }) => name);

// Common names of each language, as examples.
const EXAMPLE_NAMES = {
  "windows-1252": ["Bjørn Sæther", "Hélène Lefèvre", "João Simões", "JOSÉ MUÑOZ", "Seán O’Brien", "Høegh Bøe"],
  "windows-1250": ["Jiří Dvořák", "Piotr Kamiński", "Ivan Petrović", "Ana Kovač", "Michał Zając", "Győző Szűcs"],
  "windows-1251": ["Иван Петров", "ОЛЬГА СМИРНОВА", "Ян Ли"],
  "windows-1253": ["Μαρία Νικολάου"],
  "windows-1254": ["Ayşe Yılmaz", "Ali Yıldız"],
  "windows-1255": ["שרה לוי"],
  "windows-1256": ["محمد علي", "سارة إبراهيم"],
  shift_jis: ["山田 太郎", "たなか ゆき"],
  gbk: ["王伟", "陈思远"],
  big5: ["陳怡君", "林志豪"],
  cp949: ["김민준", "홍길동"],
  macintosh: ["Jürgen Müller"],
};

test.each(Object.entries(EXAMPLE_NAMES))("detects %s, even from a single name", async (encoding, names) => {
  for (const listed of [names, ...names.map((name) => [name])])
    expect(await namesIn(iconv.encode(listOf(listed), encoding))).toEqual(listed);
});

test.each(["utf-8", "utf-16le", "utf-16be"])("reads %s with or without a mark", async (encoding) => {
  const names = Object.values(EXAMPLE_NAMES).flat();
  for (const addBOM of [true, false])
    expect(await namesIn(iconv.encode(listOf(names), encoding, { addBOM }))).toEqual(names);
});

test("offers the readings of an ambiguous file, and takes the one chosen", async () => {
  const bytes = iconv.encode(listOf(["Example Doğan"]), "windows-1254");
  const { encodingChoices } = await readRoster(bytes).catch((error) => error);
  expect(encodingChoices).toContainEqual({ encoding: "windows-1254", sample: "Doğan" });
  expect(encodingChoices).toContainEqual({ encoding: "windows-1252", sample: "Doðan" });
  expect(await namesIn(bytes, { encoding: "windows-1254" })).toEqual(["Example Doğan"]);
  await expect(namesIn(bytes, { encoding: "klingon" })).rejects.toThrow('no encoding "klingon"');
});

test("says when the encoding was guessed", async () => {
  const text = listOf(["Åsa Example"]);
  expect((await readRoster(Buffer.from(text, "latin1"))).guessedEncoding).toBe("windows-1252");
  expect((await readRoster(Buffer.from(text))).guessedEncoding).toBeNull();
});

test("names the row of a stray byte in UTF-8", async () => {
  const bytes = Buffer.concat([
    Buffer.from(listOf(["Åsa Example"])),
    Buffer.from("Zoë Sample,z@example.edu", "latin1"),
  ]);
  await expect(readRoster(bytes)).rejects.toThrow(/^Row 3: .*not valid utf-8/);
});

test.each([
  ["\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "Excel 97-2003"],
  ["%PDF-1.7", "PDF"],
  ["<html><table>", "web page"],
  ["PK\x03\x04broken", "damaged"],
  ["\x01\x02\x03\x90".repeat(50), "binary data"],
])("says what a file that opens with %j is", async (opening, kind) => {
  await expect(readRoster(Buffer.from(opening, "latin1"))).rejects.toThrow(kind);
});

test("any input is either read or refused with a RosterError", async () => {
  const piece = fc.constantFrom(
    "name",
    "email",
    "id",
    ",",
    ";",
    "\t",
    '"',
    "\n",
    " ",
    "a@example.edu",
    "0042",
    "<",
    ">",
    "é",
    "-",
    "sep=",
    "Total",
  );
  const input = fc.oneof(
    fc.uint8Array({ maxLength: 60 }),
    fc.array(piece, { maxLength: 25, size: "max" }).map((pieces) => pieces.join("")),
  );
  const property = fc.asyncProperty(input, async (file) => {
    const outcome = await readRoster(file).catch((error) => error);
    expect(outcome instanceof RosterError || outcome.students?.length > 0, String(outcome)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
