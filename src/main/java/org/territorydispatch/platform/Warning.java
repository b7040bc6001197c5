package org.territorydispatch.platform;

/** Something worth knowing about a request that was carried out. The code is kebab-case and never changes. */
public record Warning(String code, String message) {}
