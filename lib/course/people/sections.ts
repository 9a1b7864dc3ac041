import type { Prisma } from "../../server/database.ts";
import type { CourseRequest } from "../access.ts";
import { parseInput, recordId, requiredLine } from "../input.ts";
import { MAX_SECTION_NAME_LENGTH, MAX_SECTIONS } from "../limits.ts";
import { found, Refusal } from "../refusal.ts";
import { changePeople } from "./change-people.ts";
import { findPlaces, idsOf, type SelectionRequest } from "./places.ts";

export interface SectionRequest extends CourseRequest {
  sectionId: string;
}

export interface NamedSection {
  id: string;
  name: string;
}

const nameSchema = requiredLine("The section's name", MAX_SECTION_NAME_LENGTH);

/** Names that differ only in case are one section. */
export function sectionKey(name: string): string {
  return name.toLowerCase();
}

export function checkSectionCount(count: number): void {
  if (count > MAX_SECTIONS) throw new Refusal("invalid", `A course can have at most ${MAX_SECTIONS} sections.`);
}

export function createSection(request: CourseRequest & { name: string }): Promise<string> {
  const { courseId } = request;
  return changePeople(request, "instructor", async ({ transaction, record }) => {
    const sections = await transaction.section.findMany({ where: { courseId } });
    checkSectionCount(sections.length + 1);
    const name = unusedName(request.name, sections);
    await record({ summary: `Created the section “${name}”.` });
    return (await transaction.section.create({ data: { courseId, name } })).id;
  });
}

export function renameSection(request: SectionRequest & { name: string }): Promise<void> {
  return changePeople(request, "instructor", async ({ transaction, record }) => {
    const { id, name: oldName } = await findSection(transaction, request);
    const others = await transaction.section.findMany({ where: { courseId: request.courseId, id: { not: id } } });
    const name = unusedName(request.name, others);
    if (name === oldName) return;
    await transaction.section.update({ where: { id }, data: { name } });
    await record({ summary: `Renamed the section “${oldName}” to “${name}”.` });
  });
}

export function deleteSection(request: SectionRequest): Promise<void> {
  return changePeople(request, "instructor", async ({ transaction, record }) => {
    const { id, name } = await findSection(transaction, request);
    if (await transaction.enrollment.count({ where: { sectionId: id, role: "student", droppedAt: null } })) {
      throw new Refusal("conflict", "This section still has students. Move them out of it first.");
    }
    await transaction.section.delete({ where: { id } });
    await record({ summary: `Deleted the section “${name}”.` });
  });
}

/** A null section is none. Returns how many were not in it already. */
export function moveToSection(request: SelectionRequest & { sectionId: string | null }): Promise<number> {
  const { sectionId } = request;
  return changePeople(request, "instructor", async ({ transaction, record }) => {
    const section = sectionId === null ? null : await findSection(transaction, { ...request, sectionId });
    const moved = (await findPlaces(transaction, request)).filter((place) => place.sectionId !== sectionId);
    await transaction.enrollment.updateMany({ where: { id: { in: idsOf(moved) } }, data: { sectionId } });
    await record(
      moved.map((place) => ({
        subjectId: place.id,
        summary: `Moved from ${sectionPhrase(place.section)} to ${sectionPhrase(section)}.`,
      })),
    );
    return moved.length;
  });
}

async function findSection(client: Prisma.TransactionClient, request: SectionRequest): Promise<NamedSection> {
  const where = { id: recordId(request.sectionId), courseId: request.courseId };
  return found(await client.section.findFirst({ where }));
}

function unusedName(typed: string, others: NamedSection[]): string {
  const name = parseInput(nameSchema, typed);
  const taken = others.find((other) => sectionKey(other.name) === sectionKey(name));
  if (taken) throw new Refusal("conflict", `There is already a section “${taken.name}”.`);
  return name;
}

function sectionPhrase(section: { name: string } | null): string {
  return section ? `the section “${section.name}”` : "no section";
}
