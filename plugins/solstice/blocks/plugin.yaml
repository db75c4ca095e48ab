name: Blocks
description: Builds pages from blocks, and brings a dozen basic ones.
package: solstice.blocks
