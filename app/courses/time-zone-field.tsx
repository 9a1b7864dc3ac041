"use client";

import { useState, type ReactNode } from "react";
import { useIsHydrated } from "../_components/use-is-hydrated.ts";
import { SelectField } from "../_forms/select-field.tsx";

/** A new course, which has no `current` zone, starts in the browser's. */
export function TimeZoneField({ zones, current }: { zones: string[]; current?: string }): ReactNode {
  const [chosen, setChosen] = useState(current);
  const browserZone = useIsHydrated() ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC";
  const zone = chosen ?? browserZone;
  return (
    <SelectField
      label="Time zone"
      name="timeZone"
      help={`Everyone enters and sees times in it.${current ? " If you change it, a due time of 23:59 stays 23:59." : ""}`}
      value={zone}
      onChange={(event) => setChosen(event.target.value)}
    >
      {/* Browsers and the server know some zones by different names. */}
      {(zones.includes(zone) ? zones : [zone, ...zones]).map((name) => (
        <option key={name} value={name}>
          {name.replaceAll("_", " ")}
        </option>
      ))}
    </SelectField>
  );
}
