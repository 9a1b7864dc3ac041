import type { ReactNode } from "react";
import { formatTime } from "../../lib/course/time/format-time.ts";

/** A moment in its course's time zone, wherever the reader is. For server components. */
export function CourseTime({ moment, timeZone }: { moment: Date; timeZone: string }): ReactNode {
  return <time dateTime={moment.toISOString()}>{formatTime(moment, timeZone)}</time>;
}
