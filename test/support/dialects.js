export const dialects =
  'sql postgresql mysql mariadb sqlite tsql plsql bigquery snowflake redshift spark hive duckdb clickhouse trino db2'.split(
    ' ',
  );
