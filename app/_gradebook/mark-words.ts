import { pointsOf, type Category, type Mark, type MarkStatus } from "../../lib/course/gradebook/course-total.ts";
import { dotted, formatPoints } from "../_components/format.ts";

const PERCENT = new Intl.NumberFormat("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });

/** Why a mark is not in the total. */
export const STATUS_NOTES: Record<MarkStatus, string | null> = {
  counted: null,
  dropped: "dropped",
  excused: "excused",
  "not-due": "not yet due",
  held: "results held",
};

export const TOTAL_RULE =
  "The total counts only work that is due, with missing work as zero. Work that is not yet due is left out even if it " +
  "is done, as are excused work and quizzes whose results are held. Work with no due date counts from its first answer.";

export function formatTotal(percent: number | null): string {
  return percent === null ? "–" : `${PERCENT.format(percent)}%`;
}

export function formatMark(mark: Mark): string {
  const points = pointsOf(mark);
  return points === null ? "–" : formatPoints(points);
}

/** Such as "40% of the total · drops 1". */
export function describeWeight({ weight, dropLowest }: Category, categories: Category[]): string {
  const share = weight / categories.reduce((sum, category) => sum + category.weight, 0);
  return dotted(`${formatPoints(100 * share)}% of total`, dropLowest > 0 && `drops ${dropLowest}`);
}
