import "@fontsource-variable/source-sans-3/wght.css";
import "@fontsource-variable/source-serif-4/wght-italic.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "katex/dist/katex.min.css";
import "./styles/index.css";
import type { ReactNode } from "react";
import { SiteHeader } from "./_components/site-header.tsx";
import { StudentViewBanner } from "./student-view/banner.tsx";

// Every page depends on who is asking, and none may be built before there is a database.
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <a className="skip-link" href="#content">
          Skip to the content
        </a>
        <StudentViewBanner />
        <SiteHeader />
        <main id="content">{children}</main>
      </body>
    </html>
  );
}
