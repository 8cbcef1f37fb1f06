namespace FleetActors.Cli.Tests;

/// <summary>A server on loopback that one test has to itself, and may therefore crash.</summary>
internal sealed class PostgresServer : IDisposable
{
    private const string Versions = "/usr/lib/postgresql";

    /// <summary>The server refuses to run as root.</summary>
    private static readonly string[] AsOwner = Environment.IsPrivilegedProcess ? ["runuser", "-u", "postgres", "--"] : [];

    private readonly string folder = SystemCommand.Run([.. AsOwner, "mktemp", "-d", "/tmp/fleetsim-postgres.XXXXXX"]).Trim();
    private readonly string password = Guid.NewGuid().ToString("N");
    private readonly int port = ClusterFolder.FreePort();

    public PostgresServer()
    {
        File.WriteAllText($"{folder}/password", password);
        SystemCommand.Run("chown", "--reference", folder, $"{folder}/password");
        Run("initdb", $"--username fleetsim --pwfile {folder}/password --auth scram-sha-256 --encoding UTF8 --no-locale --no-sync");
        File.AppendAllLines(
            $"{folder}/data/postgresql.conf", [$"port = {port}", "listen_addresses = '127.0.0.1'", "unix_socket_directories = ''"]);
        Run("pg_ctl", $"start --wait --log {folder}/log");
    }

    /// <summary>Where Debian puts them. Null if they are not installed.</summary>
    public static string? Programs => Directory.Exists(Versions)
        ? Directory.GetDirectories(Versions).Order().Select(version => $"{version}/bin").LastOrDefault(bin => File.Exists($"{bin}/initdb"))
        : null;

    public string ConnectionString => $"Host=127.0.0.1;Port={port};Database=postgres;Username=fleetsim;Password={password}";

    public object? Execute(string sql) => Database.Execute(ConnectionString, sql);

    /// <summary>Ends the server as a crash would, and returns when it has recovered.</summary>
    public void Restart() => Run("pg_ctl", $"restart --wait --mode immediate --log {folder}/log");

    public void Dispose()
    {
        Run("pg_ctl", "stop --mode immediate");
        Directory.Delete(folder, recursive: true);
    }

    private void Run(string program, string arguments) =>
        SystemCommand.Run([.. AsOwner, $"{Programs}/{program}", "--pgdata", $"{folder}/data", .. arguments.Split(' ')]);
}
