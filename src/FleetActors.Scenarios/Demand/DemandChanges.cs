namespace FleetActors.Scenarios;

/// <summary>Reads how demand changes over time, and how far ahead it is known.</summary>
internal static class DemandChanges
{
    private const int MostPhases = 1000;
    private const long MostWeights = 100_000_000;
    private const int MinutesInDay = 1440;
    private const string Rule = "a list of phases, each with at and any of per-minute, popularity, shuffle and promote";

    private static readonly string[] Fields = ["at", "per-minute", "popularity", "shuffle", "promote"];

    public static DemandSettings Read(ScenarioKeys keys, DemandSettings demand)
    {
        var notice = keys["demand.notice"].Time(SimTime.Zero, Limits.Duration);
        if (notice > SimTime.Zero && (demand.Backlog is not null || !keys["dispatch.mode"].Is("reserve")))
        {
            throw keys["demand.notice"].Error("needs requests with times of their own, and planned digs. " +
                "Set demand.backlog = none and dispatch.mode = reserve.");
        }

        return demand with { Notice = notice, Daily = Daily(keys["demand.daily"], demand), Phases = Phases(keys, demand) };
    }

    private static double[] Daily(Setting key, DemandSettings demand)
    {
        var parts = Array.ConvertAll(key.Items("a list of numbers"), part => part.Number(0, 1_000_000));
        if (parts.Length == 0)
        {
            return parts;
        }

        RequireOwnRate(key, demand);
        var mean = parts.Average();
        return MinutesInDay % parts.Length == 0 && double.IsNormal(mean)
            ? Array.ConvertAll(parts, part => part / mean)
            : throw key.MustBe("numbers, not all 0, that divide a day into whole minutes, such as one for each hour");
    }

    private static Phase[] Phases(ScenarioKeys keys, DemandSettings demand)
    {
        var key = keys["demand.phases"];
        var items = key.Items(Rule);
        if (items.Length > Math.Min(MostPhases, MostWeights / demand.Popularity.Length))
        {
            throw key.Error($"has too many phases. Keep to {Words.Number(Math.Min(MostPhases, MostWeights / demand.Popularity.Length))}.");
        }

        if (items.Length > 0 && demand.Orders is not null)
        {
            throw key.Error("changes generated requests, but these are listed. Remove the phases or the orders.");
        }

        List<Phase> phases = [new(SimTime.Zero, null, demand.Popularity)];
        foreach (var item in items)
        {
            phases.Add(Next(item, phases[^1], keys, demand, phases.Count));
        }

        return [.. phases.Skip(1)];
    }

    /// <summary>What a phase does not name stays as it was.</summary>
    private static Phase Next(Setting item, Phase before, ScenarioKeys keys, DemandSettings demand, int number)
    {
        var fields = item.Value is HoconObject group && group.Fields.All(field => Fields.Contains(field.Name))
            ? group.Fields
            : throw item.MustBe(Rule);
        Setting? Field(string name) =>
            fields.LastOrDefault(field => field.Name == name).Value is { } value ? new($"{item.Key}.{name}", value) : null;

        var random = RandomStream.Named(keys["seed"].Whole(long.MinValue, long.MaxValue), "phase", number);
        var weights = Field("popularity") is not { } curve ? before.Popularity
            : curve.Unless("start") is { } other ? Weights(other, keys, demand.Popularity.Length) : demand.Popularity;
        weights = Field("shuffle") is { } shuffle ? PopularityShifts.Shuffled(weights, shuffle.Number(0, 1), random) : weights;
        weights = Field("promote") is { } promote ? PopularityShifts.Promoted(weights, promote.Number(0, 1), random) : weights;
        if (Field("per-minute") is { } rate)
        {
            RequireOwnRate(rate, demand);
        }

        var from = (Field("at") ?? throw item.MustBe(Rule)).Time(before.From + SimTime.Tick, Limits.Duration);
        return new Phase(from, Field("per-minute")?.Number(0, Math.Min(10_000_000, 1000 * demand.PerMinute)) ?? before.PerMinute, weights);
    }

    private static double[] Weights(Setting key, ScenarioKeys keys, int bins)
    {
        var popularity = Popularity.Configured(key, keys["demand.zipf-exponent"].Number(0, 10));
        return popularity.Listed > bins
            ? throw key.Error($"has more weights than the {Words.Count(bins, "bin")}. Remove some.")
            : popularity.Weights(bins);
    }

    private static void RequireOwnRate(Setting key, DemandSettings demand)
    {
        if (demand.Orders is not null || demand.Backlog is not null)
        {
            throw key.Error("shapes Poisson arrivals, but these requests are listed or saturated. Remove one or the other.");
        }
    }
}
