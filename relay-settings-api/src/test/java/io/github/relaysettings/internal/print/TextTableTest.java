package io.github.relaysettings.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void theLastCellOfARowWidensNoColumn() {
        var table = new TextTable();
        table.row("a", "bb", "c");
        table.row("aaa", "a long remark", "");
        table.row("a heading");
        table.row("", "");
        assertThat(table.lines(" ")).containsExactly(" a    bb  c", " aaa  a long remark", " a heading", "");
    }
}
