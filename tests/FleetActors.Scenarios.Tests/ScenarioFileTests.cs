using System.Text;

namespace FleetActors.Scenarios.Tests;

public sealed class ScenarioFileTests : ScenarioFolder
{
    [Fact]
    public void With_no_scenario_the_warehouse_is_the_papers()
    {
        var paper = ScenarioLoader.Load(null, new()).Scenario;

        Assert.Equal((24, 12, 10, 6), (paper.Grid.Length, paper.Grid.Width, paper.Grid.Height, paper.Grid.Workstations.Count));
        Assert.Equal(new BinSettings(2730, 0.65, 0.45, 0.33, 0.4), paper.Bins);
        Assert.Equal(new RobotSettings(12, 3.1, 0.8, 1.6, new(1_200_000), new(1_000_000), new(1_000_000)), paper.Robots);
        Assert.Equal(new WorkstationSettings(new(30_000_000)), paper.Workstations);
        Assert.Equal((1, 360_000, 5, PolicyKind.Lcp), (paper.Seed, paper.Duration.Seconds, paper.Demand.PerMinute, paper.Policy));
        Assert.Equal((1000, 32, 300), (paper.SignalLatency.Micros, paper.RegionSize, paper.BufferCheck.Seconds));
        Assert.Equal([JobRank.Return, JobRank.Reshuffle, JobRank.Retrieval], paper.Dispatch.Priority);
        Assert.Equal(819, paper.Demand.Popularity.Count(weight => weight > 0));
    }

    [Theory]
    [InlineData("robots { count = 3, top-speed = 2 }")]
    [InlineData("robots.count: 3 // three\nrobots.top-speed = \"2\" # two")]
    [InlineData("robots { count = 9 }, robots = { top-speed = 2, }\nrobots\n{\n count = 3\n}")]
    [InlineData("{ \"robots\": { \"count\":\n 3\n, \"top-speed\": 2.0 }, \"grid\": {} }")]
    [InlineData("robots.\"count\" = 3, \"robots\".top-\"speed\" = \"\"\"2\"\"\"")]
    [InlineData("{ \"robots\"\n: { \"count\"\n: 3 } { \"top-speed\": 2, \"acceleration\": null } }")]
    public void Every_spelling_of_hocon_sets_the_same_keys(string hocon)
    {
        var robots = Load(hocon).Scenario.Robots;

        Assert.Equal((3, 2, 0.8), (robots.Count, robots.TopSpeed, robots.Acceleration));
    }

    [Theory]
    [InlineData("seed = 1\ngrid {\n length = 30\n", "line 2: the { here is never closed")]
    [InlineData("seed = 1\n}\nseed = 2", "line 2: this } closes nothing")]
    [InlineData("\nbins.length = 0,65", "line 2: '65' is not a key. Write numbers with a decimal point")]
    [InlineData("policy = \"lcp\nseed = 2", "line 1: a quote is not closed")]
    [InlineData("seed =\npolicy = lcp", "line 1: 'seed' has no value")]
    [InlineData("seed = 1 policy = lcp", "line 1: unexpected '='")]
    [InlineData("grid { missing = [[1, 2]\n}", "line 2: found } where the bracket of line 1 needs its ]")]
    [InlineData("include \"other.conf\"", "line 1: include and += are not supported")]
    [InlineData("\npolicy = \"\"\"lcp\"\"\nseed = 2", "line 2: a \"\"\" is not closed")]
    [InlineData("start = \"\"\"\n\n\"\"\"\"\nseed", "line 4: 'seed' has no value")]
    [InlineData("demand.phases = [{ at = 1m, promote = 0.1 } { at = 2m, shuffle = 1 }]", "line 1: two items have no comma")]
    [InlineData("robot = null", "line 1: unknown key 'robot'")]
    [InlineData("seed = ${SEED}", "line 1: substitutions")]
    [InlineData("robots {\n top-sped = 2\n}", "line 2: unknown key 'robots.top-sped'. The nearest known key is robots.top-speed")]
    [InlineData("per-minute = 3", "line 1: unknown key 'per-minute'. The nearest known key is demand.per-minute")]
    [InlineData("robots = 3", "line 1: robots is a group of keys")]
    public void A_broken_file_is_refused_at_its_line(string hocon, string message) =>
        Assert.Contains($"my.conf, {message}", Refusal(() => Load(hocon)));

    [Theory]
    [InlineData("robots.top-speed=0", "robots.top-speed must be a number from 0.001")]
    [InlineData("bins.randomization=NaN", "from 0 to 1, but is 'NaN'")]
    [InlineData("robots.count=2.5", "a whole number")]
    [InlineData("grid.height=65", "from 1 to 64")]
    [InlineData("grid.length=2001", "from 1 to 2000, or auto")]
    [InlineData("seed=99999999999999999999", "a whole number")]
    [InlineData("robots.load=-1s", "must not be negative")]
    [InlineData("duration=100", "with a unit")]
    [InlineData("duration=1e20h", "at most 36500d")]
    [InlineData("duration=0s", "from 1us")]
    [InlineData("duration=auto", "no orders to fit")]
    [InlineData("demand.per-minute=1000000", "more than 2,000,000,000 requests")]
    [InlineData("policy=best", "one of lcp, delayed, immediate")]
    [InlineData("dispatch.priority=[return, return, retrieval]", "once, in any order")]
    [InlineData("demand.popularity=[0, 0]", "no bin a weight above 0")]
    [InlineData("demand.requests=[[1s, 2731]]", "from 1 to 2730")]
    [InlineData("demand { backlog = 5, requests = [] }", "both say when requests arrive")]
    [InlineData("demand.orders=nowhere.csv", "neither a file nor a folder")]
    [InlineData("robot.count=3", "nearest known key is robots.count")]
    [InlineData("robots.count", "write KEY=VALUE")]
    public void An_impossible_setting_is_refused_with_the_rule(string set, string message)
    {
        var refusal = Refusal(() => Load("", set));

        Assert.StartsWith($"--set '{set}': ", refusal);
        Assert.Contains(message, refusal);
    }

    [Fact]
    public void Null_takes_back_a_value_and_in_quotes_is_a_word()
    {
        Assert.Equal(12, Load("robots.count = 3", "robots.count=null").Scenario.Robots.Count);
        Assert.Contains("names 'null', which is neither", Refusal(() => Load("demand.orders = \"null\"")));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("\uFEFF\n# seed = 2\n{ }", true)]
    [InlineData("seed = 1", false)]
    public void A_file_that_sets_no_key_is_noted(string hocon, bool noted) =>
        Assert.Equal(noted, Load(hocon, "seed=3").Notes.Any(note => note.Contains("my.conf sets no key")));

    [Fact]
    public void Endless_nesting_is_refused_before_the_stack_overflows() =>
        Assert.Contains("nested more than 32", Refusal(() => Load("seed = " + new string('[', 1_000_000))));

    [Fact]
    public void Control_characters_never_reach_the_terminal() =>
        Assert.Contains("'?c'", Refusal(() => Load("policy = \"\\u001bc\"")));

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("latin1", false, "\r")]
    public void Encodings_and_line_ends_change_nothing(string name, bool marked, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes($"# café{lineEnd}seed = 7{lineEnd}")];

        Assert.Equal(7, ScenarioLoader.Load(Save("my.conf", bytes), new()).Scenario.Seed);
    }

    [Fact]
    public void Options_win_over_sets_which_win_over_the_file()
    {
        var overrides = new ScenarioOverrides { Sets = ["seed=2", "robots.count=2"], Seed = 3, Hours = 0.5, Policy = "Delayed" };
        var scenario = ScenarioLoader.Load(Save("my.conf", "seed = 9, robots.count = 9, region-size = 9"), overrides).Scenario;

        Assert.Equal((3, 2, 9), (scenario.Seed, scenario.Robots.Count, scenario.RegionSize));
        Assert.Equal((1800, PolicyKind.Delayed), (scenario.Duration.Seconds, scenario.Policy));
    }

    [Fact]
    public void No_signal_latency_means_one_tick() => Assert.Equal(1, Load("signal-latency = 0").Scenario.SignalLatency.Micros);

    [Fact]
    public void Inline_requests_are_sorted_and_set_the_duration()
    {
        var loaded = Load("demand.requests = [[90s, 3], [0, 7], [1.5m, 1]]");

        Assert.Equal([(0, 7), (90, 3), (90, 1)], Requests(loaded));
        Assert.Equal(120, loaded.Scenario.Duration.Seconds);
    }

    [Theory]
    [InlineData("90m", 5_400_000_000)]
    [InlineData("12.5h", 45_000_000_000)]
    [InlineData("2d", 172_800_000_000)]
    [InlineData(" 30 Seconds", 30_000_000)]
    [InlineData("1ms", 1000)]
    [InlineData("1us", 1)]
    [InlineData("3153599999.999999s", 3_153_599_999_999_999)]
    public void Durations_are_exact(string text, long micros) => Assert.Equal(micros, Durations.Parse(text, "--at").Micros);

    [Fact]
    public void Each_template_loads_as_the_scenario_it_is_named_after()
    {
        Assert.Superset(new HashSet<string> { "paper", "large", "huge", "large-site", "huge-site" }, ScenarioTemplates.Names.ToHashSet());
        Assert.All(ScenarioTemplates.Names, name =>
            Assert.Equal(ScenarioLoader.Load(name, new()).Files, Load(ScenarioTemplates.Commented(name)).Files));
    }

    [Fact]
    public void No_key_is_accepted_and_then_ignored()
    {
        Assert.Contains("robots.count", ScenarioKeys.Names);
        Assert.All(ScenarioKeys.Names, key =>
            Assert.Contains(key, Refusal(() => Load("", $"{key}=[[[nonsense]]]")).Split("': ")[1]));
    }
}
