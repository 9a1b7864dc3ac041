import type { ReactNode } from "react";
import { PageHeading } from "../_components/page-heading.tsx";
import { JoinCodeForm } from "./join-code-form.tsx";

export default function JoinPage(): ReactNode {
  return (
    <div className="narrow">
      <PageHeading title="Join a course" detail="Your instructor gives out the code." />
      <JoinCodeForm />
    </div>
  );
}
