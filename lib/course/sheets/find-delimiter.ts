/** Tells how many of a row's cells are column names that the caller knows. */
export type HeadingCounter = (cells: string[]) => number;

// A comma turns up inside names and titles far more often than the others, so it is the last resort.
export const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_CHARACTERS = 32_768;
const SAMPLE_LINES = 100;

/** The delimiter that yields the most known column names or, without any, that runs through most lines. */
export function findDelimiter(text: string, countHeadings: HeadingCounter): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS).replace(/"[^"]*"/g, (cell) => cell.replace(/["\t;|,\r\n]/g, " "));
  const lines = sample.split(/[\r\n]+/, SAMPLE_LINES);
  const headings = DELIMITERS.map((delimiter) =>
    Math.max(...lines.map((line) => countHeadings(line.split(delimiter)))),
  );
  const mostHeadings = Math.max(...headings);
  const candidates = DELIMITERS.filter((_, index) => mostHeadings < 2 || headings[index] === mostHeadings);
  const reach = candidates.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return candidates.find((_, index) => reach[index] > Math.max(...reach) / 2) ?? ",";
}
