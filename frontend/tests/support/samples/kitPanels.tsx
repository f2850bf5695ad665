import * as Mui from '@mui/material';
import * as Ant from 'antd';
import { photo } from './Profile.tsx';

const CAMERAS = [
  { key: 1, name: 'Porch', status: 'Live', clips: 214 },
  { key: 2, name: 'Back garden', status: 'Offline', clips: 9 },
  { key: 3, name: 'Garage', status: 'Live', clips: 1032 },
];
const NOTE = 'It saw a parcel arrive at the front door this morning, and saved a clip of it.';

export function MuiTheme({ mode, children }) {
  return (
    <Mui.ThemeProvider theme={Mui.createTheme({ palette: { mode } })}>
      <Mui.ScopedCssBaseline>{children}</Mui.ScopedCssBaseline>
    </Mui.ThemeProvider>
  );
}

export function MuiPanels() {
  return (
    <>
      <Mui.Card sx={{ width: 320 }}>
        <Mui.CardHeader
          avatar={<Mui.Avatar sx={{ bgcolor: 'crimson' }}>P</Mui.Avatar>}
          title="Porch camera"
          subheader="Seen today"
          action={<Mui.Switch defaultChecked />}
        />
        <Mui.CardMedia image={photo('crimson')} sx={{ height: 90 }} />
        <Mui.CardContent sx={{ display: 'grid', gap: 2 }}>
          <Mui.Typography variant="body2" color="text.secondary">
            {NOTE} <Mui.Link href="#clip">Watch it</Mui.Link>
          </Mui.Typography>
          <Mui.LinearProgress variant="determinate" value={60} />
          <Mui.TextField label="Name" size="small" defaultValue="Porch" />
        </Mui.CardContent>
        <Mui.CardActions>
          <Mui.Button variant="contained">Restart</Mui.Button>
          <Mui.Button>Share</Mui.Button>
        </Mui.CardActions>
      </Mui.Card>
      <Mui.TableContainer component={Mui.Paper} sx={{ width: 380 }}>
        <Mui.Table>
          <Mui.TableHead>
            <Mui.TableRow>
              <Mui.TableCell padding="checkbox" />
              <Mui.TableCell>
                <Mui.TableSortLabel active>Name</Mui.TableSortLabel>
              </Mui.TableCell>
              <Mui.TableCell>Status</Mui.TableCell>
              <Mui.TableCell align="right">Clips</Mui.TableCell>
            </Mui.TableRow>
          </Mui.TableHead>
          <Mui.TableBody>
            {CAMERAS.map(({ key, name, status, clips }) => (
              <Mui.TableRow key={key}>
                <Mui.TableCell padding="checkbox">
                  <Mui.Checkbox defaultChecked={key === 1} />
                </Mui.TableCell>
                <Mui.TableCell>{name}</Mui.TableCell>
                <Mui.TableCell>
                  <Mui.Chip size="small" label={status} color={status === 'Live' ? 'success' : 'error'} />
                </Mui.TableCell>
                <Mui.TableCell align="right">{clips}</Mui.TableCell>
              </Mui.TableRow>
            ))}
          </Mui.TableBody>
        </Mui.Table>
      </Mui.TableContainer>
    </>
  );
}

export function AntTheme({ mode, children }) {
  const algorithm = mode === 'dark' ? Ant.theme.darkAlgorithm : Ant.theme.defaultAlgorithm;
  return (
    <Ant.ConfigProvider theme={{ algorithm }}>
      <Ant.Layout>{children}</Ant.Layout>
    </Ant.ConfigProvider>
  );
}

export function AntPanels() {
  const columns = [
    { title: 'Name', dataIndex: 'name', sorter: true, render: (name) => <a href="#camera">{name}</a> },
    {
      title: 'Status',
      dataIndex: 'status',
      render: (status) => <Ant.Tag color={status === 'Live' ? 'green' : 'red'}>{status}</Ant.Tag>,
    },
    { title: 'Clips', dataIndex: 'clips', align: 'right' },
  ];
  return (
    <>
      <Ant.Card style={{ width: 320 }} cover={<img src={photo('crimson')} alt="Porch" height={90} />}>
        <Ant.Flex vertical gap={12}>
          <Ant.Card.Meta
            avatar={<Ant.Avatar style={{ background: 'crimson' }}>P</Ant.Avatar>}
            title="Porch camera"
            description={NOTE}
          />
          <Ant.Statistic title="Clips" value={1032} />
          <Ant.Progress percent={60} />
          <Ant.Flex gap={8} align="center">
            <Ant.Input defaultValue="Porch" />
            <Ant.Select defaultValue="4K" />
            <Ant.Switch defaultChecked />
            <Ant.Button type="primary">Save</Ant.Button>
          </Ant.Flex>
        </Ant.Flex>
      </Ant.Card>
      <Ant.Table
        style={{ width: 380 }}
        columns={columns}
        dataSource={CAMERAS}
        rowSelection={{}}
        pagination={false}
      />
    </>
  );
}
