/** A lesson to take away: a web page, a handout or slides, with every figure drawn and every number filled in. */
package penumbra.internal.lessons.takeaway;
