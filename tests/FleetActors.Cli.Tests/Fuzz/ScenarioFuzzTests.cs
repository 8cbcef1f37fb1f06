using System.Text;
using System.Text.Json;
using FleetActors.Analysis;
using FleetActors.Journal;
using FleetActors.Scenarios;
using Xunit.Sdk;

namespace FleetActors.Cli.Tests;

[Collection(Fuzzer.Collection)]
public sealed class ScenarioFuzzTests : InputFolder
{
    private const int MostMegabytes = 2000;
    private const string Small = "grid { length = 9, width = 8, height = 3 }\nbins.count = 40\nrobots.count = 3\nworkstations.count = 2\n";

    private static readonly string[] Starts =
    [
        Small + "duration = 20m # short\n",
        Small + "traffic = reserved\ndemand.backlog = 5\nduration: \"10 minutes\"\n",
        Small + "demand { daily = [1, 0, 3], notice = 1m }\n"
            + "demand.phases = [{ at = 1m, promote = 0.1, per-minute = 7 }, { at = 3m, shuffle = 1 }]\n",
        Small + "policy = adaptive, dispatch.digs = batched, demand.popularity = zipf, demand.phases = [{ at = 9s, popularity = abc }]\n",
        Small + "lcp { popularity = estimated, regroup-after = 2 }\ndisturbances { bursts.every = 1m, breakdowns.every = 1m }\n",
        Small + "disturbances { pauses.every = 1m, hot-stacks.every = 2m, slow-grippers.every = 1m, jitter = 1s }\n",
        Small + "fulfilment { mode = orders, cut-offs = [\"12:00\"], per-unit = 1s }, demand { per-minute = 2, scale = 1.5 }\n"
            + "stock { units-per-bin = 9, cover = 10m, skus = 8, lead-time = 1m }, workstations.inbound = 1\n",
        Small + "start = \"2026-11-27 05:59\", workstations.shifts = [[\"06:00\", \"14:00\"], [\"22:00\", \"02:00\"]]\n"
            + "battery { endurance = 10m, charge-time = 2m, chargers = 2 }\n",
        Small + "robots.\"turn\"\n: 2 \"s\", policy = \"\"\"zoned\"\"\", seed = null, demand { daily = [1] [2] } { notice = 1m }\n",
        Small + "fulfilment.mode = orders, stock { file = [[1, 4], [2, 5, 2]], lead-time = 1m }\n"
            + "demand.requests = [[0s, 3], [10s, 1h, [[1, 2], [2, 7]]]]\n",
        """
        grid { length = 3, width = 3, height = 3, missing = [[2, 2], { from = [0, 2], to = [1, 2] }] }
        workstations.at = [[2, 1]], robots.at = [[0, 0]] // by hand
        bins.layout = [{ at = [0, 0], bins = [3, 2, 1] }, { at = [0, 1], bins = [6, 5, 4] }, { at = [1, 0], bins = [9, 8, 7] }]
        demand { requests = [[0s, 3], [10s, 8]], popularity = [5, 3, 1] }

        """,
    ];

    private static readonly string[] Numbers =
        "0 0 1 1 2 3 7 0.5 0.001 0.000001 1e-12 1e-300 5e-324 -0 -1 10 64 65 1000 2000 1e7 2147483647 1e15 1e19 1e308 NaN".Split(' ');

    private static readonly string[] Times = "0s 0.4us 1us 1ms 100ms 1s 1m 1h 1d 36499d 36500d 36501d -1s 1e28d 1e-40s 5".Split(' ');

    private static readonly string[] Clocks = "0:00 00:00:01 06:00 14:00 23:59:59 24:00 24:01 6".Split(' ');

    private static readonly string[] Days = "0001-01-01 2024-02-29 2023-02-29 8999-12-31 9999-12-31".Split(' ');

    private static readonly string[] Words =
    [
        .. "auto none unlimited fifo nearest least-loaded uniform paper zipf abc start known estimated single batched".Split(' '),
        .. "oldest cheapest en-route soonest perimeter spread".Split(' '),
        .. "reserve eager free reserved null \"\" \"\\u0000\" \"\\ud800\" utf-7 {} []".Split(' '),
    ];

    private static readonly byte[][] Tokens =
    [
        .. "{ } [ ] = : , . \" \"\"\" \\ \\u # // \n \r ${ += include null \0 \uFEFF é".Split(' ').Concat(Numbers).Concat(Times)
            .Append(new string('[', 5000)).Append(string.Concat(Enumerable.Repeat("a.", 5000))).Select(Encoding.UTF8.GetBytes),
    ];

    private static readonly Setting[] Keys = [.. new ScenarioKeys().All];

    [Fact]
    public void The_scenarios_to_start_from_are_sound() => Assert.All(Starts, text =>
    {
        var loaded = ScenarioLoader.Load(Save("my.conf", text), new() { Hours = 0.1 });

        Exercise(loaded);
        Assert.NotEqual(0, RunToEnd(loaded.Scenario).Served);
    });

    [Fact]
    public void Mutated_text_loads_or_is_refused() => Fuzzer.Run(500, MostMegabytes, random =>
    {
        var text = Encoding.UTF8.GetBytes(random.Pick(Starts));
        var digit = random.Pick(Enumerable.Range(0, text.Length).Where(at => char.IsAsciiDigit((char)text[at])).ToArray());
        return Case(random.Next(4) > 0 ? random.Mutate(text, Tokens)
            : [.. text[..digit], .. Encoding.UTF8.GetBytes(random.Pick(Numbers)), .. text[(digit + 1)..]]);
    });

    [Fact]
    public void Any_key_takes_an_extreme_value_or_refuses_it() => Fuzzer.Run(600, MostMegabytes, random =>
        Case(Encoding.UTF8.GetBytes(random.Pick(Starts) + string.Concat(
            random.GetItems(Keys, random.Pick(1, 1, 2, 3)).Select(key => $"{key.Key} = {ValueFor(key, random)}\n")))));

    [Fact]
    public void Changing_demand_is_served_to_the_end_under_every_policy_or_is_refused()
    {
        // A buffer check every microsecond would make the run endless, so that key is left to the other tests.
        Setting[] keys = [.. Keys.Where(key => key.Key.Split('.')
            is ["policy" or "traffic"] or ["lcp", not "buffer-check"] or [_, "digs" or "daily" or "phases" or "notice"])];
        var served = new HashSet<PolicyKind>();

        Fuzzer.Run(150, MostMegabytes, random =>
        {
            var changes = keys.Where(_ => random.Next(2) == 0).Select(key => $"{key.Key} = {ValueFor(key, random)}\n");
            var policy = Scenarios.Words.Of(random.Pick(Enum.GetValues<PolicyKind>()));
            var text = random.Pick(Starts[..^1]) + $"duration = 5m, policy = {policy}\n" + string.Concat(changes);
            return Case(Encoding.UTF8.GetBytes(text), loaded =>
            {
                Exercise(loaded);
                served.UnionWith(RunToEnd(loaded.Scenario).Served > 0 ? [loaded.Scenario.Policy] : []);
            });
        });

        Assert.Equal(Enum.GetValues<PolicyKind>(), served.Order());
    }

    [Fact]
    public void A_run_that_stalls_fails_these_tests()
    {
        var scenario = ScenarioLoader.Load(Save("my.conf", Starts[^1]), new()).Scenario;
        static Envelope[] LoseFree(Envelope envelope) => envelope.Message is Free ? [] : [envelope];

        Assert.Contains("stalled", Assert.ThrowsAny<XunitException>(() => RunToEnd(scenario, LoseFree)).Message);
        Assert.Contains("stalled", Assert.ThrowsAny<XunitException>(() => Simulate(scenario, LoseFree)).Message);
    }

    /// <summary>What loads must load the same from its resolved files and, if it is small, must run.</summary>
    internal static void Exercise(LoadedScenario loaded)
    {
        var scenario = loaded.Scenario;
        if (scenario is { Grid.CellCount: < 3000, Robots.Count: < 100, Demand.Backlog: null or <= 1000, Disturbances.BurstSize: <= 1000 }
            && scenario.Demand.Popularity.Length < 100_000)
        {
            LoadedScenario? again = null;
            Assert.Null(Record.Exception(() => again = ScenarioLoader.FromFiles(loaded.Files)));
            Assert.Equal(JsonSerializer.Serialize(scenario), JsonSerializer.Serialize(again!.Scenario));

            // The fuzzer would take a refusal in mid-run for a refusal of the input.
            Assert.Null(Record.Exception(() => Simulate(scenario))?.ToString());
        }
    }

    /// <summary>A journal's reader must accept whatever the beginning of a run gives, and only eager dispatch may stall.</summary>
    private static void Simulate(Scenario scenario, FaultInjector? fault = null)
    {
        using var simulation = new DirectSimulation(scenario, fault);
        var fold = new RunFold();
        var next = SimTime.Zero;
        for (var left = 1500; left > 0 && next < SimTime.Never && fold is { Stall: null, Events: < 3000 }; left--)
        {
            var epoch = simulation.Advance(next + SimTime.FromSeconds(0.01));
            fold.Add(epoch.Events);
            ValueLimits.Check(epoch.Events);
            next = epoch.Next;
        }

        var stall = next == SimTime.Never ? fold.Diagnose() : fold.Stall;
        Assert.True(stall is null || scenario.Dispatch.Mode == DispatchMode.Eager, string.Join('\n', stall?.Lines ?? []));
        SetupJson.Read(SetupJson.ToBytes(fold.Warehouse!.Setup));
        SummaryJson.Of(fold.End(RunEnding.Missing));
    }

    private static RequestCounts RunToEnd(Scenario scenario, FaultInjector? fault = null)
    {
        using var simulation = new DirectSimulation(scenario, fault);
        var fold = new RunFold();
        Assert.Null(Record.Exception(() => fold.Add(simulation.Advance(SimTime.Never).Events))?.ToString());

        var stall = fold.Diagnose();
        Assert.True(stall is null, string.Join('\n', stall?.Lines ?? []));
        var requests = fold.End(new RunEnding(Outcome.Completed, 0)).Requests;
        Assert.Equal(requests.Total, requests.Served);
        return requests;
    }

    /// <summary>Mostly of the key's own type, so that it gets past the first check.</summary>
    private static string ValueFor(Setting key, Random random)
    {
        string Number() => random.Pick(random.Next(2) == 0 ? Numbers : Numbers[..13]);
        string Time() => random.Pick(Times);
        string List(Func<string> item) => $"[{string.Join(", ", Enumerable.Range(0, random.Pick(1, 1, 2, 3)).Select(_ => item()))}]";
        string Cell() => $"[{Number()}, {Number()}]";
        string Clock() => random.Pick(Clocks);
        string Order() => $"[{Time()}, {Time()}, {List(Cell)}]";
        string Phase() => $"{{ at = {Time()}, " + random.Pick(
            $"per-minute = {Number()}", $"shuffle = {Number()}", $"promote = {Number()}", $"popularity = {List(Number)}") + " }";
        return (random.Next(12) == 0 ? "" : key.Key.Split('.')[^1]) switch
        {
            "" => random.Pick(Number(), Time(), random.Pick(Words), List(Number), List(Cell)),
            "policy" => Scenarios.Words.Of(random.Pick(Enum.GetValues<PolicyKind>())),
            "traffic" => "reserved",
            "digs" => "batched",
            "mode" => key.Is("requests") ? "orders" : "eager",
            "popularity" => key.Is("known") ? "estimated" : List(Number),
            "daily" => List(Number),
            "phases" => List(Phase),
            "at" or "missing" => List(Cell),
            "requests" => List(() => random.Pick($"[{Time()}, {Number()}]", Order())),
            "start" or "orders-start" => $"{random.Pick(Days)} {Clock()}",
            "cut-offs" => List(Clock),
            "shifts" => List(() => $"[{Clock()}, {Clock()}]"),
            "file" => List(() => List(Number)),
            "chargers" or "inbound" => random.Pick(Number(), List(Cell)),
            "layout" => List(() => $"{{ at = {Cell()}, bins = {List(Number)} }}"),
            "every" or "until" or "endurance" => Time(),
            "fill-level" or "capacity" or "backlog" or "units-per-bin" or "skus" or "orders-a-day" => Number(),
            _ => key.Value is HoconText { Text: [>= '0' and <= '9', ..] text }
                ? char.IsLetter(text[^1]) ? Time() : Number()
                : random.Pick(Words),
        };
    }

    private (string, Action[]) Case(byte[] text, Action<LoadedScenario>? use = null)
    {
        var file = Save("my.conf", text);
        return (Encoding.UTF8.GetString(text).Replace('\n', ';'), [() => (use ?? Exercise)(ScenarioLoader.Load(file, new()))]);
    }
}
