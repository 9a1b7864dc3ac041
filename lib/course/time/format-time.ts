const formats = new Map<string, Intl.DateTimeFormat>();

/** "Fri 14 Mar 2025, 23:59 CDT". Every time that a course shows goes through here, on the server. */
export function formatTime(moment: Date, timeZone: string): string {
  const parts = formatFor(timeZone).formatToParts(moment);
  const { weekday, day, month, year, hour, minute, timeZoneName } = Object.fromEntries(
    parts.map(({ type, value }) => [type, value]),
  );
  return `${weekday} ${day} ${month} ${year}, ${hour}:${minute} ${timeZoneName}`;
}

function formatFor(timeZone: string): Intl.DateTimeFormat {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en-US", {
      timeZone,
      weekday: "short",
      day: "numeric",
      month: "short",
      year: "numeric",
      hour: "2-digit",
      minute: "2-digit",
      hourCycle: "h23",
      timeZoneName: "short",
    });
  formats.set(timeZone, format);
  return format;
}
