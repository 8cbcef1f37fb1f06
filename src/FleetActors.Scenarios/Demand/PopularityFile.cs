namespace FleetActors.Scenarios;

/// <summary>Rows of "bin,weight", or of "sku,weight", which numbers the bins in row order.</summary>
/// <param name="Weights">From bin 1 to the highest bin listed.</param>
internal sealed record PopularityFile(double[] Weights, string[] Labels)
{
    private static readonly string[] BinHeadings = ["bin", "bin id", "bin number", "bin no"];

    private static readonly ColumnRole Weight =
        ColumnRole.Named("weight", "popularity", "probability", "share", "frequency", "requests", "picks", "count", "demand");

    public static PopularityFile Read(ScenarioDraft draft, Setting path)
    {
        var (file, table, columns) =
            FixedTable.Find(draft, path, draft.Tables.Popularity, [ColumnRole.Named(BinHeadings), ColumnRole.Sku], [Weight]);
        var name = columns[0];
        var weight = columns[1];
        var numbered = (!table.Headed || table.Header.Column(BinHeadings) == name)
            && table.Rows.Any(row => Numbers.Either(row[name]) is not null);
        var read = Read(table, name, weight, numbered, Numbers.MarkOf(table, weight, file.Mark), file.IsStored);
        draft.Note($"Read {file.Name}: {table.Form}; {(numbered ? "bin" : "SKU")} from {table.NameOf(name)}, " +
            $"weight from {table.NameOf(weight)}; {Words.Count(read.Weights.Count(w => w > 0), "bin")} in demand.");
        draft.Keep(path.Key, "popularity.csv", read.Write);
        return read;
    }

    private static PopularityFile Read(Table table, int name, int weight, bool numbered, DecimalMark mark, bool isStored)
    {
        var weights = new List<double>();
        var labels = new List<string>();
        var lines = new Dictionary<string, int>(Skus.Comparer);
        foreach (var row in table.WholeRows())
        {
            var bin = numbered ? Numbers.Whole(row, name, "the bin (head the column sku if it holds names)", 1, Limits.Bins)
                : lines.Count + 1;
            var label = numbered ? Words.Exact(bin) : Skus.FromCell(row[name]);
            if (label == "" || !lines.TryAdd(label, row.Line))
            {
                throw row.Error(label == "" ? "the SKU is missing. Add it, or remove the row."
                    : $"{Words.Quote(label)} already has a weight on line {lines[label]}. Keep one row for it.");
            }

            if (!isStored && Skus.IsTotal(label))
            {
                throw row.Error($"{Words.Quote(label)} looks like a sum, and would become the most popular bin. Remove or rename it.");
            }

            weights.AddRange(Enumerable.Repeat(0.0, Math.Max(0, bin - weights.Count)));
            weights[bin - 1] = Numbers.Parse(row[weight], mark) is >= 0 and <= Limits.Weight and var number ? number
                : throw row.Error($"the weight must be a number from 0 to {Words.Exact(Limits.Weight)} with a decimal " +
                    $"{Words.Of(mark)}, but is {Words.Quote(row[weight])}.");
            labels.Add(label);
        }

        return new PopularityFile([.. weights], numbered ? [] : [.. labels]);
    }

    private void Write(TextWriter writer)
    {
        writer.Write(Labels is [] ? "bin,weight\n" : "sku,weight\n");
        foreach (var (i, weight) in Weights.Index())
        {
            writer.Write($"{(Labels is [] ? Words.Exact(i + 1) : Skus.ToCell(Labels[i]))},{Words.Exact(weight)}\n");
        }
    }
}
