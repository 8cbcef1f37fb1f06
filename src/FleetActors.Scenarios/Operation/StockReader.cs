using System.Globalization;

namespace FleetActors.Scenarios;

/// <summary>The keys under "stock": which SKUs there are, how many units each has, and how many bins that takes.</summary>
internal sealed class StockReader
{
    /// <summary>Where the bins are sized to fit, one more for so many full ones takes the goods that come before a bin is empty.</summary>
    private const int FullForEachSpare = 4;

    private readonly ScenarioDraft draft;
    private readonly ScenarioKeys keys;
    private readonly HandLayout? layout;
    private readonly StockKeys given;
    private readonly Dictionary<int, StockRow>? rows;

    /// <summary>Whether the number of SKUs follows bins.count, so that more bins alone would bring more stock.</summary>
    private bool skusFollowBins;

    /// <param name="isListed">Whether the scenario itself lists orders, which name their SKUs by number.</param>
    private StockReader(ScenarioDraft draft, StockKeys given, Popularity popularity, HandLayout? layout, bool isListed)
    {
        this.draft = draft;
        this.given = given;
        this.layout = layout;
        keys = draft.Keys;
        Labels = popularity.Labels;
        if (keys["stock.file"].Unless("none") is { } file)
        {
            var read = StockFile.Read(draft, file);
            var isNumbered = Labels is [] && (popularity.Listed is not null || layout is not null || isListed || file.Value is HoconList);
            Labels = isNumbered ? [] : [.. Labels.Union(read.Select(row => row.Sku), Skus.Comparer)];
            var numbers = Labels.Index().ToDictionary(label => label.Item, label => label.Index + 1, Skus.Comparer);
            rows = read.ToDictionary(row => isNumbered ? NumberOf(row) : numbers[row.Sku]);
        }

        SkuCount = CountSkus(Math.Max(popularity.Listed ?? 0, rows?.Keys.Max() ?? 0), isListed);
    }

    public int SkuCount { get; }

    /// <summary>The orders' SKUs, and then those that only the stock file has.</summary>
    public string[] Labels { get; }

    /// <summary>Whether nothing but the stock says how many bins there are.</summary>
    public bool SizesBins => layout is null && keys["bins.count"] is var key && (key.IsDefault || key.Is("auto"));

    /// <summary>Null if each SKU has one bottomless bin.</summary>
    public static StockReader? For(ScenarioDraft draft, Popularity popularity, HandLayout? layout, bool isListed)
    {
        var given = new StockKeys(draft.Keys);
        if ((draft.Keys["stock.units-per-bin"].Unless("unlimited") ?? draft.Keys["stock.file"].Unless("none")) is not { } key)
        {
            return null;
        }

        return FulfilmentReader.HasOrders(draft.Keys)
            ? new StockReader(draft, given, popularity, layout, isListed)
            : throw key.Error("needs orders, because a request for a bin takes no units from it. Set fulfilment.mode = orders.");
    }

    /// <param name="demand">With every listed order, those after the duration too.</param>
    public StockSettings Settings(DemandSettings demand, FulfilmentSettings fulfilment)
    {
        var unitsPerBin = given.UnitsPerBin ?? int.MaxValue;
        var ordered = demand.Listed is { } listed ? UnitsOrdered(listed) : null;
        StockLevel[] levels = rows is null
            ? Array.ConvertAll(Cover(demand, fulfilment, ordered), units => new StockLevel(units, unitsPerBin))
            : [.. Enumerable.Range(1, SkuCount).Select(rows.GetValueOrDefault)
                .Select(row => new StockLevel(row?.Units ?? 0, row?.UnitsPerBin ?? unitsPerBin))];
        int[] unlisted = [.. Enumerable.Range(1, rows is null ? 0 : SkuCount)
            .Where(sku => (ordered?[sku - 1] ?? demand.Popularity[sku - 1]) > 0 && !rows!.ContainsKey(sku))];
        if (unlisted.Length > 1 && ordered is not null && Labels is not [] && unlisted.Length == ordered.Count(units => units > 0))
        {
            throw keys["stock.file"].Error($"has none of the orders' SKUs: it has such as {Words.Quote(Labels[^1])}, and they such as " +
                $"{Words.Quote(Labels[0])}. Choose columns that agree, with --sku-column or files.stock-columns.");
        }

        if (unlisted is [var first, ..])
        {
            draft.Note($"The stock file lacks {Words.Count(unlisted.Length, "SKU")} of the orders, such as " +
                $"{Words.Quote(Labels.ElementAtOrDefault(first - 1) ?? Words.Exact(first))}. Their orders wait for stock.lead-time.");
        }

        // Listed orders wait only for a SKU of which they want more than there is at the start.
        int BinsIfLacking(OrderLine line) => ordered![line.Sku.Value - 1] * Math.Ceiling(demand.Scale) > levels[line.Sku.Value - 1].Units
            ? levels[line.Sku.Value - 1].BinsFor(line.Units)
            : 0;

        var hasBursts = !keys["disturbances.bursts.every"].Is("none");
        var forListed = demand.Listed?.Select(item => item.Order!.Lines.Sum(line =>
            (long)(hasBursts ? levels[line.Sku.Value - 1].BinsFor(line.Units) : BinsIfLacking(line)))).DefaultIfEmpty().Max() ?? 0;
        var forDrawn = demand.Listed is null || hasBursts ? FulfilmentSettings.MostLines(fulfilment.LinesPerOrder) : 0;
        return new StockSettings(levels, given.ReorderAt, given.LeadTime, (int)Math.Min(int.MaxValue, Math.Max(forListed, forDrawn)));
    }

    public int CountBins(StockSettings stock)
    {
        var key = keys["bins.count"];
        var full = stock.Levels.Sum(level => (long)level.BinsFor(level.Units));
        var needed = Math.Max(1, full + stock.ReservedBins);
        var count = SizesBins
            ? Math.Min(Limits.Bins, needed + 1 + (full / FullForEachSpare))
            : layout?.BinCount ?? key.Whole(1, Limits.Bins);
        var held = $"{Words.Count(stock.Levels.Sum(level => (long)level.Units), "unit")} of " +
            $"{Words.Count(stock.Levels.Count(level => level.Units > 0), "SKU")} fill {Words.Count(full, "bin")}";
        if (count < needed)
        {
            var remedy = needed > Limits.Bins ? ""
                : layout is not null ? $"Add bins{(skusFollowBins ? $" and set stock.skus = {SkuCount}" : "")}, "
                : $"Set bins.count = auto{(skusFollowBins ? $" and stock.skus = {SkuCount}" : "")}, ";
            throw (layout?.Key ?? key).Error(
                $"gives {(SizesBins ? "at most " : "")}{Words.Count(count, "bin")}, but the stock needs {Words.Number(needed)}: " +
                $"{held}, and {Words.Number(stock.ReservedBins)} must stay empty for the largest order. " +
                (remedy == "" ? "Raise" : remedy + "raise") + " stock.units-per-bin, or hold less stock.");
        }

        draft.Note($"Stock: {held}, and {Words.Number(count - full)} are empty.");
        keys.Resolve(key.Key, Words.Exact(count));
        return (int)count;
    }

    private static int NumberOf(StockRow row) =>
        int.TryParse(row.Sku, NumberStyles.None, CultureInfo.InvariantCulture, out var sku) && sku is >= 1 and <= Limits.Bins
        && Words.Exact(sku) == row.Sku
            ? sku
            : throw row.Error($"this scenario's SKUs are numbered from 1, and {Words.Quote(row.Sku)} is no such number. Renumber it.");

    /// <summary>From the first order to the last, in whole days: Monday morning to Friday evening is the demand of five.</summary>
    private static double DaysOf(TimedRequest[] orders) =>
        Math.Max(1, Math.Ceiling((orders.LastOrDefault().At - orders.FirstOrDefault().At).Seconds / SimTime.Day.Seconds));

    private int CountSkus(int named, bool isListed)
    {
        var key = keys["stock.skus"];
        if (given.Skus is { } stated)
        {
            return stated >= named ? stated : throw key.Error($"is {stated}, but {Words.Count(named, "SKU")} are listed. Set it to auto.");
        }

        if (named > 0 && !isListed)
        {
            return named;
        }

        var bins = layout?.BinCount ?? keys["bins.count"].Unless("auto")?.Whole(1, Limits.Bins) ?? (named > 0 ? named
            : throw key.Error("and bins.count are both auto, and nothing lists the SKUs. Give a number."));
        var count = isListed ? Math.Max(named, bins) : (bins + 1) / 2;
        skusFollowBins = !isListed;
        keys.Resolve(key.Key, Words.Exact(count));
        return count;
    }

    private long[] UnitsOrdered(TimedRequest[] orders)
    {
        var units = new long[SkuCount];
        foreach (var line in orders.SelectMany(order => order.Order!.Lines))
        {
            units[line.Sku.Value - 1] += line.Units;
        }

        return units;
    }

    /// <summary>The orders a day are written down, so that a fork with more demand keeps the stock.</summary>
    private int[] Cover(DemandSettings demand, FulfilmentSettings fulfilment, long[]? ordered)
    {
        var ordersADay = given.OrdersADay ?? demand.Scale * (demand.Listed is { } listed
            ? listed.Length / DaysOf(listed)
            : demand.PerMinute * GeneratedRequests.MinutesInDay);
        keys.Resolve("stock.orders-a-day", Words.Exact(ordersADay));
        var orders = ordersADay * given.Cover.Seconds / SimTime.Day.Seconds;
        var weights = demand.Popularity.Sum();
        var each = ordered?.Select(units => (double)units / Math.Max(1, demand.Listed!.Length))
            ?? demand.Popularity.Select(weight => fulfilment.LinesPerOrder * weight / weights);

        // Rounding in the last place must not add a unit.
        return [.. each.Select(units => Math.Ceiling(units * orders * (1 - 1e-12))).Select(units => units <= Limits.UnitsInStock
            ? (int)units
            : throw keys["stock.cover"].Error($"gives a SKU over {Words.Count(Limits.UnitsInStock, "unit")}. Shorten it."))];
    }
}
