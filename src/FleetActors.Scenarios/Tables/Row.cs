namespace FleetActors.Scenarios;

/// <param name="Cells">Trimmed, and never all empty.</param>
internal readonly record struct Row(string File, int Line, string[] Cells)
{
    public string Where => $"{File}, line {Line}";

    /// <summary>Empty past the end, since many programs leave out trailing empty cells.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public BadInputException Error(string problem) => new($"{Where}: {problem}");

    /// <summary>The first of the names that heads a column, whatever its case, spaces and punctuation.</summary>
    public int? Column(params string[] names)
    {
        var headings = Array.ConvertAll(Cells, Bare);
        foreach (var name in names.Select(Bare).Where(name => name != ""))
        {
            if (Array.IndexOf(headings, name) is >= 0 and var column)
            {
                return column;
            }
        }

        return null;
    }

    public static string Bare(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
