import type { ReactNode } from "react";
import { loadWeighting } from "../../../../../lib/course/gradebook/categories.ts";
import { PageHeading } from "../../../../_components/page-heading.tsx";
import { ActionForm } from "../../../../_forms/action-form.tsx";
import { orNotFound } from "../../../../_pages/or-not-found.ts";
import { courseRequest, type CoursePageProps } from "../../course-request.ts";
import { saveCategories } from "../actions.ts";
import { trailToGradebook } from "../trail.ts";
import { CategoryFields } from "./category-fields.tsx";

export default async function CategoriesPage(props: CoursePageProps): Promise<ReactNode> {
  const request = await courseRequest(props, "/gradebook/categories");
  const { course, categories, assignments } = await orNotFound(loadWeighting(request));
  return (
    <>
      <PageHeading
        title="Categories and weights"
        trail={trailToGradebook(course)}
        detail="Weights are relative, so they need not add up to 100. The scores dropped are those whose loss helps each student most."
      />
      <ActionForm action={saveCategories.bind(null, course.id)} submitLabel="Save">
        <CategoryFields categories={categories} assignments={assignments} />
      </ActionForm>
    </>
  );
}
