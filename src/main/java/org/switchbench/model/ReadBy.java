package org.switchbench.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the only analyses whose answer a component of a model can change. Without it, a component counts for all of
 * them; with none, it is presentation.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface ReadBy {
    Analysis[] value();
}
