/** Carries a stream in any state through a passage: one phase, boiling or condensing. */
package org.calorix.unitops.channel;
