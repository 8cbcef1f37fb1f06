namespace FleetActors.Scenarios;

/// <summary>Gathers all that is unclear about a table, so that one refusal names every flag that is needed.</summary>
internal sealed class Doubts(TableSample sample)
{
    private const int MostColumnsShown = 500;

    private readonly List<string> doubts = [];

    public bool Any => doubts.Count > 0;

    /// <returns>No columns, for the caller that could not choose.</returns>
    public int[] Add(string doubt)
    {
        doubts.Add(doubt);
        return [];
    }

    /// <summary>Adds the refusal that reading the table would end in, if any.</summary>
    public void Try(Action read)
    {
        try
        {
            read();
        }
        catch (BadInputException refusal)
        {
            Add(refusal.Message);
        }
    }

    public void Refuse()
    {
        if (!Any)
        {
            return;
        }

        var table = sample.Table;
        var row = sample.Rows is [var first, ..] ? first : (TableRow?)null;
        string Show(int column) => $"{Words.Exact(column + 1),5}  " + string.Join(": ",
            new[] { table.Headed ? table.Header[column] : null, row?[column] }.OfType<string>().Select(Words.Quote));
        var unshown = sample.Headings.Length - MostColumnsShown;
        string[] lines =
        [
            $"{table.Header.File}: it is not clear how to read the table.",
            .. doubts.Select(doubt => "- " + doubt),
            (table.Headed ? $"The header on line {table.Header.Line}" : "The columns") + (row is null ? ":" : $", with line {row?.Line}:"),
            .. sample.Columns.Take(MostColumnsShown).Select(Show),
            .. unshown > 0 ? [$"and {Words.Number(unshown)} more."] : Array.Empty<string>(),
        ];
        throw new BadInputException(string.Join('\n', lines));
    }
}
