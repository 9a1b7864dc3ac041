export interface Paging {
  /** From 1. */
  page: number;
  pageCount: number;
  /** How many items come before the page. */
  skip: number;
}

/** The page nearest to the one asked for. */
export function pageOf(itemCount: number, pageSize: number, asked = 1): Paging {
  const pageCount = Math.max(1, Math.ceil(itemCount / pageSize));
  const page = Math.min(Math.max(1, Math.trunc(asked) || 1), pageCount);
  return { page, pageCount, skip: (page - 1) * pageSize };
}
