namespace FleetActors.Analysis;

/// <param name="Labels">How many columns at the left name the row. The others hold numbers.</param>
internal sealed record TextTable(string Title, int Labels, string[] Head, string[][] Rows)
{
    /// <summary>In columns of equal width, for a terminal.</summary>
    public IEnumerable<string> Lines()
    {
        string[][] all = [Head, .. Rows];
        int[] widths = [.. Head.Select((_, column) => all.Max(row => row[column].Length))];
        return all
            .Select(row => string.Join("  ", row.Select((cell, i) => i < Labels ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))))
            .Prepend(Title);
    }
}
