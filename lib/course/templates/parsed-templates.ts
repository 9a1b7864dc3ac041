import { LRUCache } from "lru-cache";
import { parseTemplate, type Template } from "../../problem/index.ts";
import { database } from "../../server/database.ts";

const MAX_CACHED_TEMPLATES = 500;

// Versions never change, so an entry never goes stale.
const templates = new LRUCache<string, Template>({
  max: MAX_CACHED_TEMPLATES,
  ignoreFetchAbort: true,
  fetchMethod: async (id) => {
    const { source } = await database().templateVersion.findUniqueOrThrow({ where: { id }, select: { source: true } });
    return parseTemplate(source);
  },
});

/** The parsed template of a stored version. It holds the keys: the caller decides who may see what of it. */
export function loadTemplate(versionId: string): Promise<Template> {
  return templates.forceFetch(versionId);
}
