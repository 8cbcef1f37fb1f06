using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FleetActors.Cli.Tests;

/// <summary>DuckDB guesses types from the first 20,480 rows, and a grid of 160 × 160 begins with more than that at time 0.</summary>
public sealed class DuckDbTests : IDisposable
{
    private const string Variable = "FLEETACTORS_TEST_DUCKDB";

    private readonly WorkingFolder folder = new();

    public void Dispose() => folder.Dispose();

    [DuckDbFact]
    public void A_large_export_keeps_its_times_with_no_options_and_all_else_by_the_manuals_recipes()
    {
        // One request: the robot is told 1 ms after it comes.
        folder.Do("run --set grid.length=160 --set grid.width=160 --set demand.requests=[[1.25s,3]] --out run");
        Array.ForEach(["csv", "jsonl", "parquet"], form => folder.Do($"export run --events --out events.{form}"));
        var recipes = Regex.Matches(File.ReadAllText(Checkout.PathOf("docs/results.md")), @"FROM (read_\w+\('events\..*\));");

        Assert.All(["csv", "jsonl"], form => Assert.Equal("1.25", Query($"SELECT t FROM 'events.{form}' WHERE kind = 'requested'")));
        Assert.Equal(3, recipes.Count);
        Assert.All(recipes, recipe => Assert.Equal(
            "1.25,4", Query($"SELECT min(t), min(bin) + 1 FROM {recipe.Groups[1].Value} WHERE kind = 'requested' AND request = 0")));
    }

    private string Query(string sql)
    {
        var program = Environment.GetEnvironmentVariable(Variable) ?? throw new InvalidOperationException($"{Variable} is not set.");
        using var duckdb = Process.Start(new ProcessStartInfo(program, ["-csv", "-noheader", "-c", sql])
        {
            WorkingDirectory = folder.PathOf(""),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var exit = WorkingFolder.Finish(duckdb);
        return exit.Out.Trim() + exit.Error;
    }

    /// <summary>Skipped without the program, except in CI, where it then fails.</summary>
    private sealed class DuckDbFactAttribute : FactAttribute
    {
        public DuckDbFactAttribute() =>
            Skip = Environment.GetEnvironmentVariable(Variable) is null && Environment.GetEnvironmentVariable("CI") != "true"
                ? $"Needs DuckDB: source .ci/duckdb, or set {Variable} to its program."
                : null;
    }
}
