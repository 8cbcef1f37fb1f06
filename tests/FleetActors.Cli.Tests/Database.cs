using Npgsql;

namespace FleetActors.Cli.Tests;

internal static class Database
{
    /// <summary>A connection string whose journal no other test shares.</summary>
    public static string NewSchema()
    {
        var schema = $"test_{Guid.NewGuid():N}";
        Execute(Postgres.ConnectionString, $"CREATE SCHEMA {schema}");
        return $"{Postgres.ConnectionString};SearchPath={schema}";
    }

    /// <summary>The first value that the statements give, if any.</summary>
    public static object? Execute(string database, string sql)
    {
        using var source = NpgsqlDataSource.Create(database);
        using var command = source.CreateCommand(sql);
        return command.ExecuteScalar();
    }
}
