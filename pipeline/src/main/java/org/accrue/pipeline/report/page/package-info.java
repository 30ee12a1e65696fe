/** The pages: their sections, prose and templates. */
@NullMarked
package org.accrue.pipeline.report.page;

import org.jspecify.annotations.NullMarked;
