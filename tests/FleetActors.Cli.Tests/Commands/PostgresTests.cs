using FleetActors.Journal;
using Npgsql;
using static FleetActors.Cli.Tests.Database;

namespace FleetActors.Cli.Tests;

public sealed class PostgresTests : IDisposable
{
    private readonly WorkingFolder folder = new();

    public void Dispose() => folder.Dispose();

    [PostgresFact]
    public void Runs_share_a_new_database_at_once_and_their_folders_hold_no_password()
    {
        var database = NewSchema();
        var password = new NpgsqlConnectionStringBuilder(database).Password!;
        using var one = folder.Start($"run --hours 1 --out one --journal {database}");
        using var two = folder.Start($"run --hours 1 --seed 2 --out two --journal {database}");
        ProcessResult[] exits =
            [WorkingFolder.Finish(one), WorkingFolder.Finish(two), folder.Try($"fork one --at 30m --out fork --journal {database}")];
        folder.Do("run --hours 1 --out plain --journal none");

        Assert.All(exits, exit => Assert.True(exit.Code == 0, exit.Error));
        Assert.Equal(folder.Summary("plain").GetProperty("digest").GetString(), folder.StoredDigest("one", database));
        Assert.Equal(folder.StoredDigest("one", database), folder.StoredDigest("fork", database));
        Assert.NotEqual(folder.StoredDigest("one", database), folder.StoredDigest("two", database));
        Assert.Equal(folder.Read("two/requests.csv"), folder.Do($"export two --requests --journal {database}"));
        Assert.Equal(["journal.json", "report.html", "requests.csv", "scenario.conf", "summary.json"], folder.FilesIn("fork"));
        Assert.All(
            Directory.GetFiles(folder.PathOf(""), "*", SearchOption.AllDirectories).Select(File.ReadAllText)
                .Concat(exits.Select(exit => exit.Out + exit.Error)),
            text => Assert.DoesNotContain(password, text));
    }

    [PostgresFact]
    public void A_run_whose_database_fails_stops_with_the_way_to_resume_and_loses_nothing()
    {
        var database = NewSchema();
        PostgresDatabase.Parse(database).Prepare();
        Execute(database, "ALTER TABLE journal ADD CONSTRAINT no_room CHECK (sequence_number < 3)");

        var failed = folder.Try($"run --hours 3 --out run --journal {database}");
        var refused = folder.Try($"resume run --journal {database};Password=not-hunter2");
        Execute(database, "ALTER TABLE journal DROP CONSTRAINT no_room");
        folder.Do($"resume run --journal {database}");
        folder.Do("run --hours 3 --out plain --journal none");

        Assert.Equal((1, 1), (failed.Code, refused.Code));
        Assert.Contains("fleetsim resume run", failed.Error);
        Assert.DoesNotContain(new NpgsqlConnectionStringBuilder(database).Password!, failed.Error);
        Assert.DoesNotContain("hunter2", refused.Error);
        Assert.Equal(folder.Summary("plain").GetProperty("digest").GetString(), folder.StoredDigest("run", database));
    }

    [Theory]
    [InlineData("run --journal Host=127.0.0.1;Password=my;hunter2")]
    [InlineData("run --journal postgres://ann:hunter2#1@127.0.0.1/runs")]
    [InlineData("run paper --journal Host=127.0.0.1 Password=hunter2")]
    [InlineData("replay postgres://ann:hunter2@127.0.0.1/runs")]
    public void A_mistyped_connection_string_is_refused_without_its_password(string arguments)
    {
        var exit = folder.Try(arguments);

        Assert.Equal(2, exit.Code);
        Assert.DoesNotContain("hunter2", exit.Out + exit.Error, StringComparison.OrdinalIgnoreCase);
    }

    [PostgresFact]
    public void The_variables_and_the_form_of_psql_are_obeyed()
    {
        var server = new NpgsqlConnectionStringBuilder(NewSchema());
        string[] variables = ["env", $"PGPORT={server.Port}", $"PGPASSWORD={server.Password}"];
        ProcessResult Run(string name, params string[] more)
        {
            // Tabs part the pairs, as spaces part the arguments here.
            var address = $"host={server.Host}\tdbname={server.Database}\tuser={server.Username}\tsearch_path={server.SearchPath}";
            using var run = folder.Start($"run --hours 0.1 --out {name} --journal {address}", [.. variables, .. more]);
            return WorkingFolder.Finish(run);
        }

        Assert.Equal(0, Run("plain").Code);
        var strict = Run("strict", "PGSSLMODE=verify-full");

        Assert.Contains($"Port={server.Port}", folder.Read("plain/journal.json"));
        Assert.Equal(1, strict.Code);
        Assert.Contains("SSL", strict.Error);
    }

    /// <summary>The journal is put behind a view that counts the rows whose bytes the server has been asked for.</summary>
    [PostgresFact]
    public void The_state_at_an_early_time_downloads_only_the_first_rows()
    {
        var database = NewSchema();
        folder.Do($"run --hours 40 --out run --journal {database}");
        Execute(database, """
            ALTER TABLE journal RENAME TO kept;
            CREATE SEQUENCE sent;
            CREATE FUNCTION send(message bytea) RETURNS bytea STABLE COST 10000 LANGUAGE plpgsql
              AS 'BEGIN PERFORM nextval(''sent''); RETURN message; END';
            CREATE VIEW journal AS SELECT persistence_id, sequence_number, manifest, send(message) AS message FROM kept
            """);

        folder.Do($"replay run --at 1s --journal {database}");

        Assert.InRange((long)Execute(database, "SELECT count(*) FROM kept")!, 40, 1000);
        Assert.InRange((long)Execute(database, "SELECT last_value FROM sent")!, 2, 10);
    }
}
