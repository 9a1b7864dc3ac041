"use client";

import { lazy } from "react";

/** Only a client module can split the bundle, and most problem pages have no clock. */
export const LazyCountdown = lazy(() => import("./countdown.tsx"));
