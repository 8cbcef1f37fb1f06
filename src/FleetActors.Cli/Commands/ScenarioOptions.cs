using System.CommandLine;
using System.Globalization;

namespace FleetActors.Cli;

/// <summary>The argument and options of every command that reads a scenario.</summary>
internal sealed class ScenarioOptions
{
    private readonly Argument<string?> scenario = new("SCENARIO")
    {
        Description = "A scenario file, or the name of a built-in one. Without it, the paper's set-up.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string[]> sets =
        new("--set") { Description = "Changes one key, as in robots.count=20. Repeatable.", HelpName = "KEY=VALUE" };

    private readonly Option<string?> policy = new("--policy")
    {
        Description = $"The storage policy: {Words.List(Enum.GetValues<PolicyKind>().Select(Words.Of))}.",
        HelpName = "NAME",
    };

    private readonly Option<long?> seed = new("--seed") { Description = "Decides everything random.", HelpName = "N" };

    private readonly Option<double?> hours = new("--hours")
    {
        Description = "For how long requests arrive.",
        HelpName = "H",

        // The stock parser takes a decimal comma for a thousands separator, and reads 1,5 as 15.
        CustomParser = given =>
        {
            if (!double.TryParse(given.Tokens[0].Value, NumberStyles.Float, null, out var number))
            {
                given.AddError($"--hours {Words.Quote(given.Tokens[0].Value)} is not a number. Write it as in 12 or 0.5.");
            }

            return number;
        },
    };

    private readonly Option<string?> orders =
        new("--orders") { Description = "Takes the requests from an order file, or a folder of them.", HelpName = "FILE|DIR" };

    public ScenarioOptions(Command command)
    {
        command.Add(scenario);
        Array.ForEach<Option>([sets, policy, seed, hours, orders], command.Add);
        scenario.Validators.Add(given =>
        {
            if (given.Tokens is [{ Value: ['-', ..] unknown }])
            {
                given.AddError($"There is no option {Words.Quote(unknown)}.");
            }
        });
    }

    /// <summary>Also tells the user how the files were read.</summary>
    public LoadedScenario Load(ParseResult line)
    {
        var loaded = ScenarioLoader.Load(line.GetValue(scenario), new ScenarioOverrides
        {
            Sets = line.GetValue(sets) ?? [],
            Policy = line.GetValue(policy),
            Seed = line.GetValue(seed),
            Hours = line.GetValue(hours),
            Orders = line.GetValue(orders),
        });
        Messages.Say(loaded.Notes);
        return loaded;
    }
}
