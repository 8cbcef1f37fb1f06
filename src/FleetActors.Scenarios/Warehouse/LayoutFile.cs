namespace FleetActors.Scenarios;

/// <summary>Rows of "x,y,level,bin". Level 1 is the floor, so that the file holds for a grid of any height.</summary>
internal static class LayoutFile
{
    private static readonly string[] Headings = ["x", "y", "level", "bin"];

    public static List<WrittenStack> Read(ScenarioDraft draft, Setting path, int height)
    {
        var (file, table, columns) =
            FixedTable.Find(draft, path, draft.Tables.Layout, Array.ConvertAll(Headings, name => new[] { ColumnRole.Named(name) }));
        int Whole(TableRow row, int i, int least, int most) => Numbers.Whole(row, columns[i], Headings[i], least, most);
        var stacks = table.WholeRows()
            .Select(row => (
                At: new Cell(Whole(row, 0, 0, Limits.Side - 1), Whole(row, 1, 0, Limits.Side - 1)),
                Entry: new Entry(row.Line, Whole(row, 2, 1, height), new BinId(Whole(row, 3, 1, Limits.Bins)))))
            .GroupBy(row => row.At, row => row.Entry)
            .Select(stack => Stack(table.Header.File, stack.Key, [.. stack.OrderBy(entry => entry.Level)]))
            .ToList();
        var sources = Headings.Zip(columns, (heading, column) => $"{heading} from {table.NameOf(column)}");
        draft.Note($"Read {file.Name}: {table.Form}; {Words.List(sources)}; {Words.Count(stacks.Count, "stack")}.");
        return stacks;
    }

    public static void Write(TextWriter writer, IEnumerable<StackContents> stacks)
    {
        writer.Write(string.Join(',', Headings) + "\n");
        foreach (var (at, bins) in stacks)
        {
            foreach (var (below, bin) in bins.Index())
            {
                writer.Write($"{at.X},{at.Y},{below + 1},{bin.Value}\n");
            }
        }
    }

    private static WrittenStack Stack(string file, Cell at, Entry[] entries)
    {
        foreach (var (below, entry) in entries.Index().Where(pair => pair.Item.Level != pair.Index + 1))
        {
            throw new TableRow(file, entry.Line, []).Error(entry.Level <= below
                ? $"the stack at {at} has two bins on level {entry.Level}. Move one."
                : $"the stack at {at} has nothing on level {below + 1}, under {entry.Bin}. Count levels from 1 at the floor.");
        }

        var cell = new WrittenCell(at, problem => new TableRow(file, entries[0].Line, []).Error($"the layout {problem}"));
        return new WrittenStack(cell, Array.ConvertAll(entries, entry => entry.Bin));
    }

    private readonly record struct Entry(int Line, int Level, BinId Bin);
}
