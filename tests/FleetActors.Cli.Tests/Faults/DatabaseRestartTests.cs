using FleetActors.Journal;

namespace FleetActors.Cli.Tests;

[Collection(nameof(RunsAlone))]
[Trait("Category", "Faults")]
public sealed class DatabaseRestartTests : IDisposable
{
    /// <summary>Puts the restart in mid-write, however fast the machine is. A crash empties an unlogged table.</summary>
    private const string HoldRow40UntilRestart = """
        CREATE UNLOGGED TABLE holds AS SELECT 600 AS seconds;
        CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(seconds) FROM holds; RETURN NEW; END';
        CREATE TRIGGER hold BEFORE INSERT ON journal FOR EACH ROW WHEN (NEW.sequence_number = 40) EXECUTE FUNCTION hold()
        """;

    private readonly ClusterFolder cluster = new();

    public void Dispose() => cluster.Dispose();

    [FaultFact(Needs.PostgresPrograms)]
    public void A_run_stops_when_its_database_restarts_and_resumes_to_the_same_digest()
    {
        using var server = new PostgresServer();
        PostgresDatabase.Parse(server.ConnectionString).Prepare();
        server.Execute(HoldRow40UntilRestart);
        var run = cluster.Start($"run --hours 150 --threads 1 --out run --journal {server.ConnectionString}");
        run.Until(() => server.Execute("SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'") is not null, "the write of row 40");

        server.Restart();

        Assert.InRange((long)server.Execute("SELECT count(*) FROM journal")!, 1, 39);
        Assert.Equal(1, run.Finish().Code);
        Assert.Contains("cannot be written", run.Said);
        Assert.Contains("fleetsim resume run", run.Said);
        cluster.Folder.Do($"resume run --threads 1 --journal {server.ConnectionString}");
        cluster.Folder.Do("run --hours 150 --threads 1 --journal none --out undisturbed");
        Assert.Equal(cluster.Result("undisturbed"), cluster.Result());
        Assert.Equal(cluster.Result().Digest, cluster.Folder.StoredDigest("run", server.ConnectionString));
    }
}
