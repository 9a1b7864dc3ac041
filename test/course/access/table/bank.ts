import { BANK_ID } from "../course.ts";
import { INSTRUCTOR, SIGNED_IN, TEACHERS } from "../roles.ts";
import { actionsOf, page, submitted } from "../row.ts";

const preview = actionsOf("/bank/[area]/[name]");
const [area, name] = BANK_ID.split("/");

export const BANK_ROWS = [
  page("/bank", TEACHERS),
  page("/bank/[area]/[name]", TEACHERS, { params: () => ({ area, name }) }),
  preview("checkPreviewAnswer", TEACHERS, () => [BANK_ID, 1, { partId: "a", text: "1", earlier: {} }], {
    writes: undefined,
  }),
  preview("addToChosenAssignment", INSTRUCTOR, ({ assignmentId }) => [BANK_ID, ...submitted({ assignmentId })]),
  preview("startAssignmentWith", INSTRUCTOR, ({ courseId }) => [BANK_ID, ...submitted({ courseId, title: "New" })]),
  page("/bank/course", TEACHERS),
  actionsOf("/bank/course")("adoptCourse", INSTRUCTOR, ({ courseId }) => submitted({ courseId })),

  page("/reference", SIGNED_IN),
  page("/reference/typing", SIGNED_IN),
  page("/reference/components", SIGNED_IN),
  page("/reference/components/[componentId]", SIGNED_IN, { params: () => ({ componentId: "water" }) }),
  page("/reference/steam", SIGNED_IN),
  page("/reference/steam/pressure", SIGNED_IN),
  page("/reference/steam/temperature", SIGNED_IN),
  page("/reference/steam/single-phase", SIGNED_IN),
];
