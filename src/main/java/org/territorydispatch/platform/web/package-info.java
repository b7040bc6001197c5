/** What happens to every HTTP request: keys, guards, strict JSON, problem documents and the OpenAPI document. */
@NullMarked
package org.territorydispatch.platform.web;

import org.jspecify.annotations.NullMarked;
