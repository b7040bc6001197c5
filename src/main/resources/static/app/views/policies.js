/** The routing policies in a dispatcher's words, by their name in the API. @type {Record<string, {name: string, meaning: string}>} */
export const POLICIES = {
  adaptive: { name: "Adaptive", meaning: "Prefers core areas, and bends them to the day" },
  core: { name: "Fixed territories", meaning: "Each driver keeps their whole core area" },
  "no-core": { name: "No territories", meaning: "Routes from scratch every day" },
  "as-driven": { name: "As driven", meaning: "The recorded drivers and their order" },
  "all-familiar": { name: "All familiar", meaning: "The best case: everyone knows every street" },
};
