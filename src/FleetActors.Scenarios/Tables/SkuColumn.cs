namespace FleetActors.Scenarios;

/// <summary>Finds the SKUs of a table: under the most telling heading whose cells do not belie it.</summary>
/// <param name="order">The column of order numbers, or none.</param>
/// <param name="taken">The columns that have another meaning.</param>
internal sealed class SkuColumn(TableSample sample, int[] order, int[] taken)
{
    private const int MostSuggestions = 4;

    /// <summary>So many rows in order are a count, and no chance.</summary>
    private const int ShortestCount = 5;

    private static readonly double[] LineSteps = [1, 10, 100, 1000, 10_000];

    /// <summary>The columns that could hold SKUs for all that is known, the likeliest first.</summary>
    private int[] Open => field ??= [.. sample.Columns.Except([.. taken, .. order])
        .Where(sample.HoldsNames)
        .Where(column => !sample.Headings[column].Mentions(Term.Other | Term.Status | Term.Total))
        .OrderByDescending(column => sample.Headings[column].Mentions(Term.Sku | Term.Product | Term.Item))
        .ThenByDescending(column => sample.Cells(column).Distinct().Skip(1).Any())
        .ThenBy(column => sample.ContentOf(column) == Content.Numbers)];

    /// <param name="remedy">What to do, given the column to suggest.</param>
    public int[] Find(Doubts doubts, Func<string, string> remedy)
    {
        int[] headed = [.. ColumnRole.Sku.In(sample.Headings).Except(taken)];
        var sound = headed.Where(column => Objection(column) is null).Take(MostSuggestions).ToArray();
        if (sound is [var best, ..])
        {
            // A heading that has always been read gives way only to a column that loses no line.
            var usual = sound.FirstOrDefault(column => ColumnRole.Sku.IsFirst(sample.Headings[column]), best);
            return [sample.Rows.Any(row => row[usual] != "" && row[best] == "") ? usual : best];
        }

        var others = Open.Except(headed).Take(MostSuggestions).ToList();
        var reason = headed is [var first, ..] ? $"{sample.Table.NameOf(first)} {Objection(first)}." : "No heading names the SKU.";
        return doubts.Add($"{reason} {remedy(others is [var likeliest, ..] ? Words.Exact(likeliest + 1) : "COLUMN")}" +
            (others is [] || !sample.Table.Headed ? "." : $" if it is {sample.Table.NameOf(others[0])}.") +
            (others.Count > 1 ? $" It could also be {Words.List(others.Skip(1).Select(sample.Table.NameOf))}." : ""));
    }

    /// <summary>Why the column is not the SKU that its heading suggests.</summary>
    private string? Objection(int column)
    {
        var heading = sample.Headings[column];
        var isUnusualPlural = heading.IsPlural && !heading.Has(Term.Sku | Term.Number | Term.Code);
        return sample.Rows is [] ? null
            : sample.ContentOf(column) == Content.Nothing ? Open is not [] ? "is empty" : null
            : heading.Has(Term.Item) && !heading.Has(Term.Sku) && CountsLines(column) ? "counts the lines, and is no SKU"
            : isUnusualPlural && sample.WholeNumbers(column)?.Max() < 100 ? "may be a count, and no SKU"
            : heading.IsPlural && Most(sample.Cells(column), cell => cell.AsSpan().ContainsAny(",;|\n"), share: 0.2)
                ? "may list several SKUs in a cell, and each needs a row of its own"
            : !heading.Has(Term.Sku | Term.Product | Term.Item | Term.Barcode | Term.Bin) && !IsOfProducts(column)
                ? "could be the product's or the order's"
            : null;
    }

    private static bool Most<T>(IEnumerable<T> items, Func<T, bool> holds, double share = 0.8) =>
        items.ToList() is [_, ..] all && all.Count(holds) >= share * all.Count;

    /// <summary>Whether it goes 1, 2, 3 or 10, 20, 30: down the file, or in each order.</summary>
    private bool CountsLines(int column)
    {
        if (sample.WholeNumbers(column) is not { } numbers || numbers.Min() is var step && !LineSteps.Contains(step))
        {
            return false;
        }

        var goesOn = Most(numbers.Index(), one => one.Item == step || (one.Index > 0 && one.Item == numbers[one.Index - 1] + step));
        var orders = order is [var number] ? sample.Rows.GroupBy(row => row[number], row => Numbers.Either(row[column])).ToList() : [];
        var numbersOrders = orders.Count > 1 && Most(orders, lines => lines.Min() == step && lines.Distinct().Count() == lines.Count());

        // A small file of bins 1, 2 and 3 is one of SKUs, if nothing else in it could be.
        return (step > 1 && (goesOn || numbersOrders)) || (numbersOrders && orders.Count >= ShortestCount)
            || (Open.Any(other => other != column)
                && (numbersOrders || (goesOn && (numbers.Length >= ShortestCount || numbers.Count(one => one == step) > 1))));
    }

    /// <summary>An order's own reference stands on lines that follow each other. A product's comes back, or differs in an order.</summary>
    private bool IsOfProducts(int column)
    {
        var cells = sample.Cells(column);
        var runs = cells.Index().Count(cell => cell.Index == 0 || cell.Item != cells[cell.Index - 1]);
        return runs > cells.Distinct().Count() || (order is [var number]
            && sample.Rows.GroupBy(row => row[number]).Any(lines => lines.DistinctBy(row => row[column]).Count() > 1));
    }
}
