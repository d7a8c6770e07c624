package org.warrantor.internal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers a column's distinct texts through a hash table over their bytes, so that only a new text is decoded. */
final class LabelReader {
    private final CellStore cells;
    private final List<String> names = new ArrayList<>();

    /** Texts that differ in their bytes may be one text once accents, spaces and stored numbers have one form. */
    private final Map<String, Integer> codeOfName = new HashMap<>();

    /** Open addressing: a slot holds 1 + a cell that has the text, or 0. */
    private int[] slots = new int[64];

    private int[] codes = new int[64];
    private int used;

    LabelReader(CellStore cells) {
        this.cells = cells;
    }

    Labels read(Column column) {
        int[] rows = new int[column.rows()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = code(column.cell(row));
        }
        return new Labels(rows, Collections.unmodifiableList(names));
    }

    private int code(int cell) {
        int slot = slot(cell);
        if (slots[slot] != 0) {
            return codes[slot];
        }
        String name = cells.text(cell);
        int code = CellStore.isMissing(name) ? -1 : codeOfName.getOrDefault(name, names.size());
        if (code == names.size()) {
            names.add(name);
            codeOfName.put(name, code);
        }
        slots[slot] = cell + 1;
        codes[slot] = code;
        if (2 * ++used > slots.length) {
            grow();
        }
        return code;
    }

    private int slot(int cell) {
        int hash = 0;
        for (int i = cells.start(cell), end = cells.end(cell); i < end; i++) {
            hash = (hash + cells.text[i]) * 0x9E3779B1;
        }
        int slot = (hash ^ (hash >>> 15)) & (slots.length - 1);
        while (slots[slot] != 0 && !same(cell, slots[slot] - 1)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean same(int one, int other) {
        int a = cells.start(one);
        int b = cells.start(other);
        int end = cells.end(one);
        if (end - a != cells.end(other) - b) {
            return false;
        }
        while (a < end && cells.text[a] == cells.text[b]) {
            a++;
            b++;
        }
        return a == end;
    }

    private void grow() {
        int[] oldSlots = slots;
        int[] oldCodes = codes;
        slots = new int[2 * oldSlots.length];
        codes = new int[slots.length];
        for (int i = 0; i < oldSlots.length; i++) {
            if (oldSlots[i] != 0) {
                int slot = slot(oldSlots[i] - 1);
                slots[slot] = oldSlots[i];
                codes[slot] = oldCodes[i];
            }
        }
    }
}
